package org.beatj.io.internal;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows files that BeatJ doesn't read, and what their owner can do instead. */
public final class ForeignFiles {
  /** Each kind has its extensions, a pattern of its first bytes, and what to say. */
  private static final String[][] KINDS = {
    {"adicht|adidat|adiset", "", "a LabChart document. In LabChart, export it as MATLAB or text."},
    {"adibin", "CFWB", "a LabChart binary export. In LabChart, export it as MATLAB or text."},
    {
      "smrx?",
      "..\\(C\\) CED",
      "a Spike2 file. In Spike2, use File > Export As, for MATLAB or text."
    },
    {"eeg", "", "the data of an EEG recorder. Put its .vhdr file beside it, or export it as EDF."},
    {"abf", "ABF[ 2]", "an Axon file. In Clampfit, save it as text (ATF)."},
    {"wdq|wdh", "", "a WinDaq file. In WinDaq's browser, save it as CSV."},
    {"iwxdata", "", "an iWorx file. In LabScribe, export it as EDF, MATLAB or text."},
    {"tdms", "TDSm", "a LabVIEW TDMS file. Export it as CSV, or open and save it in Excel."},
    {"xdf", "XDF:", "a Lab Streaming Layer file. Export the ECG's stream as EDF or CSV."},
    {"gdf", "GDF \\d", "a GDF file. Convert it to EDF, as BioSig's save2gdf does."},
    {"mwf|mfer", "@ MFR", "an MFER file. Export it from its viewer as CSV or DICOM."},
    {"fit", ".{8}\\.FIT", "a FIT file of a sports watch. Export its RR intervals as text."},
    {"h5|hdf5?", "\u0089HDF", "an HDF5 file that is not MATLAB's. Export it as EDF or text."},
    {"npy|npz", "\u0093NUMPY", "a NumPy array. Write it as text, with numpy.savetxt."},
    {
      "pdf",
      "%PDF-",
      "a PDF, which holds only a picture of the ECG. Export the samples from the recorder's"
          + " software, as XML, DICOM, SCP-ECG, EDF or CSV."
    },
    {
      "png|jpe?g|gif|bmp",
      "\u0089PNG|\u00FF\u00D8\u00FF|GIF8",
      "a picture. Export the samples from the recorder's software."
    },
    {
      "xls|xlsb|ods|numbers",
      "",
      "a spreadsheet of a kind that BeatJ doesn't read. Save it as .xlsx or CSV."
    },
    {"docx?|odt|rtf", "\\{\\\\rtf", "a document. Save its table as plain text."},
    {"zip|tgz|bz2|xz|7z|rar|tar|zst", "", "an archive. Unpack it first."}
  };

  /** Text that is no table, by a pattern of its start. */
  private static final String[][] TEXTS = {
    {"version https://git-lfs", "only Git LFS's pointer to a file. Fetch the file itself."},
    {"(?i)(<[?!][^>]*>\\s*){0,9}<(!doctype )?html", "a web page. Download the file itself."},
    {
      "<(\\?xml|!--|!DOCTYPE|[\\w:]+\\s+[\\w:]+=|[\\w:]+>([\\r\\n]\\s*)?<[\\w:]+[^>]*>[^,;\\t])",
      "XML, but no HL7 aECG, GE MUSE or Philips ECG. Export it as one of those, or as DICOM."
    },
    {
      "\\{\\s*\"[^\"]*\"\\s*:(?!.*\\}\\s*[\\r\\n]\\s*[-\\w\"])|\\[\\s*[\\[{]",
      "JSON, not a table. Save the samples as CSV, with a row for each."
    },
    {
      "Brain ?Vision.{0,40} (Header|Marker) File",
      "a BrainVision header or marker file. Pick the .vhdr file, with the others beside it."
    },
    {"\\[Params\\]", "a Polar file of heart rates or RR intervals, not a table of samples."}
  };

  private ForeignFiles() {}

  /** Returns what a file's first bytes show it to be, as a sentence with advice. */
  public static Optional<String> byContent(byte[] head) {
    String bytes = new String(head, 0, Math.min(head.length, 16), StandardCharsets.ISO_8859_1);
    for (String[] kind : KINDS) {
      if (!kind[1].isEmpty() && starts(bytes, kind[1])) {
        return Optional.of("This is " + kind[2]);
      }
    }
    String text = Texts.decode(head).trim();
    for (String[] kind : TEXTS) {
      if (starts(text, kind[0])) {
        return Optional.of("This is " + kind[1]);
      }
    }
    return Optional.empty();
  }

  private static boolean starts(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).lookingAt();
  }

  /** Returns what a file's extension says it is, as a sentence with advice. */
  public static Optional<String> byExtension(String extension) {
    for (String[] kind : KINDS) {
      if (extension.matches(kind[0])) {
        return Optional.of("This is " + kind[2]);
      }
    }
    return Optional.empty();
  }
}
