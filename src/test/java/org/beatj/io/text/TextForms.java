package org.beatj.io.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The ways in which one lead of 360 Hz may be saved as text. */
public final class TextForms {
  /** The rate of every form. */
  public static final int RATE = 360;

  /** Writes the line of a sample, given its number, its time and its microvolts. */
  private interface Row {
    String of(int number, double seconds, int microvolts);
  }

  /** A way to save the lead, and how the lead is then named. */
  public static final class Form {
    final String lead;
    private final String name;
    private final String header;
    private final Row row;
    private UnaryOperator<String> change = UnaryOperator.identity();
    private Charset charset = StandardCharsets.UTF_8;

    private Form(String name, String lead, String header, Row row) {
      this.name = name;
      this.lead = lead;
      this.header = header;
      this.row = row;
    }

    /** Returns the file of some samples in microvolts. */
    public byte[] bytes(int[] microvolts) {
      StringBuilder text = new StringBuilder(header);
      for (int i = 0; i < microvolts.length; i++) {
        text.append(row.of(i, (double) i / RATE, microvolts[i])).append('\n');
      }
      return change.apply(text.toString()).getBytes(charset);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static final String PERSON = "Name,Jane Doe\nDate of Birth,\"May 2, 1951\"\n";
  private static final LocalDateTime START = LocalDateTime.parse("2024-03-30T23:59:55");
  private static final Row PLAIN = (i, t, v) -> f("%.6f,%.3f", t, v / 1e3);
  private static final Row GERMAN = (i, t, v) -> f("%.6f;%.3f", t, v / 1e3).replace('.', ',');

  private final List<Form> forms = new ArrayList<>();

  private TextForms() {}

  /** Returns every form. */
  public static List<Form> all() {
    TextForms all = new TextForms();
    all.dialects();
    all.encodings();
    all.headers();
    all.clocks();
    all.exports();
    all.wearables();
    return all.forms;
  }

  private Form add(String name, String lead, String header, Row row) {
    Form form = new Form(name, lead, header, row);
    forms.add(form);
    return form;
  }

  private static String f(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static String clock(String pattern, double seconds) {
    return START
        .plusNanos(Math.round(seconds * 1e9))
        .format(DateTimeFormatter.ofPattern(pattern, Locale.US));
  }

  private void dialects() {
    add("commas", "ecg (mV)", "time_s,ecg_mV\n", PLAIN);
    add("semicolons and decimal commas", "EKG (mV)", "Zeit [s];EKG [mV]\n", GERMAN);
    add("tabs", "II (mV)", "t\tII (mV)\n", (i, t, v) -> f("%.6f\t%.3f\t", t, v / 1e3));
    add("spaces", "ECG (mV)", " Time (s) ECG (mV)\n", (i, t, v) -> f("%10.5f %8.3f", t, v / 1e3));
    add(
        "spaces and decimal commas",
        "Lead 1",
        "",
        (i, t, v) -> GERMAN.of(i, t, v).replace(';', ' '));
    add("spaces after commas", "ecg", "time, ecg\n", (i, t, v) -> f("%.6f, %d", t, v));
    add("exponents", "ecg", "# time ecg\n", (i, t, v) -> f("%.18e %.18e", t, v / 1e3));
    add("quotes", "ecg", "\"t\",\"ecg\"\n", (i, t, v) -> f("\"%.6f\",\"%d\"", t, v));
    add(
        "quoted decimal commas",
        "ecg",
        "t,ecg\n",
        (i, t, v) -> '"' + GERMAN.of(i, t, v).replace(";", "\",\"") + '"');
    add("thousands", "ecg", "time (ms);ecg\n", (i, t, v) -> f("%,.2f;%,d", 1e3 * t, v));
    add(
        "text columns",
        "ecg",
        "subject,time,ecg,note\n",
        (i, t, v) -> f("Jane Doe,%.6f,%d,%s", t, v, i == 3000 ? "\"sat up, coughed\"" : ""));
    add(
        "empty rows",
        "ecg",
        "\ntime,ecg\n\n",
        (i, t, v) -> PLAIN.of(i, t, v) + (i % 100 == 0 ? "\n\n,\n# a remark" : ""));
  }

  private void encodings() {
    String header = "time (s),Dérivation (µV)\n";
    Row row = (i, t, v) -> f("%.6f,%d", t, v);
    for (String charset : List.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      add(charset, "Dérivation (µV)", header, row).charset = Charset.forName(charset);
    }
    add("byte-order mark", "Dérivation (µV)", "\uFEFF" + header, row);
    add("byte-order mark before a number", "Lead 1", "\uFEFF", row);
    add("CR LF", "Dérivation (µV)", header, row).change = text -> text.replace("\n", "\r\n");
    add("CR", "Dérivation (µV)", header, row).change = text -> text.replace('\n', '\r').strip();
  }

  private void headers() {
    Row value = (i, t, v) -> f("%.3f", v / 1e3);
    add("no header", "Lead 1", "", PLAIN);
    add("title and units", "II (mV)", "Jane Doe, 2024\n\nTime,II\n(s),(mV)\n", PLAIN);
    add("padded title", "EKG", "Ruhe-EKG;\n;\nZeit;EKG\n", GERMAN);
    add("only a name above", "Lead 1", PERSON.substring(0, 14), PLAIN);
    add("a name above one column", "Lead 1", "fs = 360\nECG of Jane Doe\n", value);
    add("rate in a comment", "ecg", "# Sampling rate: 360 Hz\n# Low pass: 40 Hz\necg\n", value);
    add("rate with its unit first", "Lead 1", "% Sampling Frequency (Hz):= 360.00\n", value);
    add(
        "rate in kHz",
        "Lead 1",
        "Abtastrate;0,36 kHz\n",
        (i, t, v) -> value.of(i, t, v).replace('.', ','));
    add("interval", "Lead 1", "Sample interval: 2.778 ms\n", value);
    add("row counter", "ecg", "# fs=360\nsample,ecg\n", (i, t, v) -> i + "," + v);
    add("unnamed counter", "Lead 1", "# fs=360\n", (i, t, v) -> i + 1 + "," + v);
    add("counter and time", "ecg", ",time,ecg\n", (i, t, v) -> i + "," + PLAIN.of(i, t, v));
    add(
        "row names of R",
        "ecg",
        "\"time\" \"ecg\"\n",
        (i, t, v) -> f("\"%d\" %.6f %d", i + 1, t, v));
    add("pandas' numbers for names", "Lead 1", ",0,1\n", (i, t, v) -> i + "," + PLAIN.of(i, t, v));
    add("time last", "ecg", "ecg,time\n", (i, t, v) -> f("%d,%.6f", v, t));
  }

  private void clocks() {
    add("whole ms", "ecg", "time [ms],ecg\n", (i, t, v) -> Math.round(1e3 * t) + "," + v);
    add("us", "ecg", "time_us,ecg\n", (i, t, v) -> Math.round(1e6 * t) + "," + v);
    add(
        "ns",
        "ecg",
        "t (ns),ecg\n",
        (i, t, v) -> 1_700_000_000_000_000_000L + Math.round(1e9 * t) + "," + v);
    add("Unix time", "ecg", "timestamp,ecg\n", (i, t, v) -> f("%.4f,%d", 1.7e9 + t, v));
    add("two decimals", "ecg", "time,ecg\n", (i, t, v) -> f("%.2f,%d", t, v));
    add(
        "clock over midnight",
        "ecg",
        "time,ecg\n",
        (i, t, v) -> clock("HH:mm:ss.SSS", t) + "," + v);
    add(
        "clock with a comma",
        "EKG",
        "Uhrzeit;EKG\n",
        (i, t, v) -> clock("HH:mm:ss,SSS", t) + ";" + v);
    add("minutes over the hour", "Lead 1", "", (i, t, v) -> clock("mm:ss.SSS", t) + "," + v);
    add(
        "American clock",
        "ecg",
        "when,ecg\n",
        (i, t, v) -> clock("M/d/yyyy h:mm:ss.SSS a", t) + "," + v);
    add(
        "date in a column of its own",
        "ecg",
        "date time ecg\n",
        (i, t, v) -> clock("yyyy-MM-dd HH:mm:ss.SSSSSS ", t) + v);
    add(
        "ISO date over a change of zone",
        "ecg",
        "timestamp,ecg\n",
        (i, t, v) ->
            Instant.parse("2024-03-31T00:59:55Z")
                    .plusNanos(Math.round(1e9 * t))
                    .atZone(ZoneId.of("Europe/Berlin"))
                    .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)
                + ","
                + v);
  }

  private void exports() {
    add(
        "rdsamp",
        "MLII (mV)",
        "'Elapsed time','MLII'\n'hh:mm:ss.mmm','mV'\n",
        (i, t, v) -> f("'0:%06.3f',%.3f", t, v / 1e3));
    add(
        "rdsamp with intervals",
        "MLII (mV)",
        "'sample interval','MLII'\n'0.002778 sec','mV'\n",
        (i, t, v) -> f("%d,%.3f", i, v / 1e3));
    add(
        "rdsamp with dates",
        "V (mV)",
        "'Time and date','V'\n'hh:mm:ss.mmm dd/mm/yyyy','mV'\n",
        (i, t, v) -> clock("'''['HH:mm:ss.SSS dd/MM/yyyy']'','", t) + v / 1e3);
    add(
        "OpenSignals",
        "ECG A2 (mV)",
        "# OpenSignals Text File Format\n# {\"20:16\": {\"sensor\": [\"ECG\"], \"comments\": \"Jane Doe\","
            + " \"column\": [\"nSeq\", \"I1\", \"A2\"], \"sampling rate\": 360,"
            + " \"resolution\": [4, 1, 16]}}\n# EndOfHeader\n",
        (i, t, v) -> f("%d\t%d\t%d\t", i % 16, i / 500 % 2, 32_768 + 8 * v));
    String labChart =
        "Interval=\t0.002777778 s\nExcelDateTime=\t4.5e+004\t01/05/2025 15:08:44.154\n"
            + "TimeFormat=\tStartOfBlock\nDateFormat=\t\nChannelTitle=\tChannel 1\nRange=\t10.000 mV\n";
    add(
        "LabChart",
        "Channel 1 (mV)",
        labChart,
        (i, t, v) -> f("%.6f\t%.3f%s", t, v / 1e3, i == 9 ? "\t#* 5 mg" : ""));
    add(
        "LabChart without time",
        "Channel 1 (mV)",
        labChart.replace("0.0", "0,0"),
        (i, t, v) -> f("%.3f", v / 1e3).replace('.', ','));
    add(
        "LabChart with dates",
        "Channel 1 (mV)",
        labChart,
        (i, t, v) -> f("%.6f\t3/11/2020\t%.3f", 37_230 + t, v / 1e3));
    String biopac = "Jane Doe.acq\n2.77778 msec/sample\n1 channels\nECG100C\nmV\n";
    add(
        "BIOPAC",
        "ECG100C (mV)",
        biopac + "min\tCH1\t\n\t999999\t\n",
        (i, t, v) -> f("%.6g\t%.3f\t", t / 60, v / 1e3));
    add(
        "BIOPAC without time",
        "ECG100C (mV)",
        biopac + "CH1\t\n999999\t\n",
        (i, t, v) -> v / 1e3 + "\t");
  }

  private void wearables() {
    add(
        "Polar",
        "ecg (uV)",
        "Phone timestamp;sensor timestamp [ns];timestamp [ms];ecg [uV]\n",
        (i, t, v) ->
            clock("yyyy-MM-dd'T'HH:mm:ss.SSS", i / 73 * 73.0 / RATE)
                + f(";%d;%.4f;%d", 599_616_000_000_000_000L + Math.round(1e9 * t), 1e3 * t, v));
    add(
        "Apple Watch",
        "Lead I (µV)",
        PERSON
            + "Classification,Sinus Rhythm\nSymptoms,\nSoftware Version,1.90\nDevice,\"Watch6,1\"\n"
            + "Sample Rate,360 hertz\n\n\nLead,Lead I\nUnit,µV\n\n",
        (i, t, v) -> v + ".000");
    String german =
        "Name,Jane Doe\nGeburtstag,02.05.1951\nSoftwareversion,2\nMessrate,360,0 Hertz\n\n"
            + "Ableitung,Ableitung I\nEinheit,µV\n\n";
    add(
        "Apple Watch in German",
        "Lead I (µV)",
        german,
        (i, t, v) -> v + (i % 7 == 0 ? "" : ",000"));
    add(
        "Apple Watch in French, with quotes",
        "Lead I (µV)",
        "Nom,Jane Doe\nFréquence d’échantillonnage,\"360,0\u00A0hertz\"\n,\nDérivation,Dérivation I\n"
            + "Unité,µV\n,\n",
        (i, t, v) -> "\"" + v + ",0\"");
  }
}
