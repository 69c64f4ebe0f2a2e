package org.beatj.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beatj.file.AtomicFile;
import org.beatj.measure.Measure;
import org.beatj.report.Report;
import org.beatj.text.Html;
import org.beatj.text.Words;

/** The page that links a batch's reports: failures first, then the most doubtful. */
final class IndexPage {
  private static final Measure[] SHOWN = {
    Measure.MEAN_HR, Measure.S_SHARE, Measure.V_SHARE, Measure.SDNN, Measure.RMSSD
  };

  private IndexPage() {}

  static void write(Path file, List<Job> jobs) {
    long[] doubts = new long[jobs.size()];
    List<Integer> order = new ArrayList<>();
    int failed = 0;
    int doubtful = 0;
    for (int i = 0; i < doubts.length; i++) {
      Row row = jobs.get(i).row();
      doubts[i] = row.doubt;
      order.add(i);
      failed += row.failed() ? 1 : 0;
      doubtful += row.doubt > 0 && !row.failed() ? 1 : 0;
    }
    order.sort(Comparator.comparingLong(i -> -doubts[i]));
    Html top = top(jobs.size(), failed, doubtful);
    AtomicFile.write(
        file,
        out -> {
          write(top, out);
          for (int i : order) {
            write(row(jobs.get(i).row()), out);
          }
          write(new Html().markup("</table>\n").endPage(), out);
        });
  }

  private static void write(Html html, OutputStream out) throws IOException {
    out.write(html.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static Html top(int recordings, int failed, int doubtful) {
    Html html = new Html().startPage("ECG reports");
    html.element("p", "kicker", "ECG reports · for research, not diagnosis");
    html.element("h1", Words.count(recordings, "recording"));
    html.markup("<p>").text(failed + " failed, " + doubtful + " to look at first. All measures: ");
    html.markup("<a href=\"summary.csv\">summary.csv</a>. ");
    html.markup("Settings: <a href=\"settings.json\">settings.json</a>.</p>\n");
    html.markup("<table class=\"wide index\"><thead><tr>").element("th", "Recording");
    html.element("th", "Duration").element("th", "Beats");
    for (String heading : new String[] {"HR bpm", "S %", "V %", "SDNN ms", "RMSSD ms"}) {
      html.element("th", heading);
    }
    return html.element("th", "words", "Why to look").markup("</tr></thead>\n");
  }

  private static Html row(Row row) {
    Html html = new Html();
    if (row.failed()) {
      html.markup("<tr class=\"failed\">").element("td", "words", row.get("file"));
      html.markup("<td class=\"words\" colspan=\"" + (SHOWN.length + 3) + "\">").text(row.doubts);
      return html.markup("</td></tr>\n");
    }
    html.markup(row.doubt > 0 ? "<tr class=\"doubtful\">" : "<tr>");
    html.markup("<td class=\"words\"><a href=\"" + link(row.get("output") + Report.SUFFIX) + "\">");
    html.text(row.get("file")).markup("</a></td>");
    html.element("td", Words.duration(Double.parseDouble(row.get(Measure.DURATION.heading()))));
    html.element("td", row.get(Measure.BEATS.heading()));
    for (Measure measure : SHOWN) {
      String cell = row.get(measure.heading());
      html.element("td", cell.isEmpty() ? "–" : Words.rounded(Double.parseDouble(cell)));
    }
    return html.element("td", "words", row.doubts).markup("</tr>\n");
  }

  /** Returns a relative path as a link, in which no character has a meaning but the slash. */
  private static String link(String path) {
    StringBuilder link = new StringBuilder();
    for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/._-".indexOf(b) >= 0)) {
        link.append((char) b);
      } else {
        link.append('%').append(Integer.toHexString(b & 0xFF | 0x100), 1, 3);
      }
    }
    return link.toString();
  }
}
