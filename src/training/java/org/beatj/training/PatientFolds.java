package org.beatj.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The records that may be learned from, with each patient in one fold across all databases. DS2 of
 * the MIT-BIH Arrhythmia Database is not among them. A database is named by its folder.
 */
public final class PatientFolds {
  /** The number of folds. */
  public static final int COUNT = 3;

  /** An excerpt in qtdb, or a noisy copy in nstdb, of a record of mitdb or svdb. */
  private static final Pattern COPY = Pattern.compile("sel([128]\\d\\d)|(11[89])e.*");

  private final Path data;
  private final Map<String, List<String>> records = new ConcurrentHashMap<>();
  private final Map<String, List<String>> patients = new ConcurrentHashMap<>();

  /** Takes the folder of the data. */
  public PatientFolds(Path data) {
    this.data = data;
  }

  /** Returns the folder of a database. */
  public Path folder(String database) {
    return data.resolve(database);
  }

  /** Returns the names of a database's records, in order. */
  public List<String> records(String database) {
    return records.computeIfAbsent(database, this::list);
  }

  private List<String> list(String database) {
    if (database.equals("mitdb")) {
      return Stream.concat(Databases.DS1.stream(), Databases.PACED.stream()).toList();
    }
    try (Stream<Path> files = Files.list(folder(database))) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(".hea") || name.endsWith(".csv"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the fold of a record's patient. */
  public int fold(String database, String record) {
    Matcher copy = COPY.matcher(record);
    if (copy.matches()) {
      String original = copy.group(1) != null ? copy.group(1) : copy.group(2);
      String home = original.startsWith("8") ? "svdb" : "mitdb";
      if (patients(home).contains(patient(home, original))) {
        return fold(home, original);
      }
    }
    int index = patients(database).indexOf(patient(database, record));
    if (index < 0) {
      throw new IllegalArgumentException(database + "/" + record + " may not be learned from.");
    }
    return index % COUNT;
  }

  private List<String> patients(String database) {
    return patients.computeIfAbsent(
        database, key -> records(key).stream().map(name -> patient(key, name)).distinct().toList());
  }

  private static String patient(String database, String record) {
    if (database.endsWith("ltstdb")) {
      return record.substring(0, record.length() - 1);
    }
    return database.equals("mitdb") && record.equals("202") ? "201" : record;
  }
}
