package org.beatj.io;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.beatj.io.biopac.AcqFormatTest;
import org.beatj.io.dicom.DicomFile;
import org.beatj.io.mat.Mat73Test;
import org.beatj.io.mat.MatExportsTest;
import org.beatj.io.scp.ScpFile;
import org.beatj.io.scp.ScpFormatTest;
import org.beatj.io.text.TextExportsTest;
import org.beatj.io.xlsx.XlsxFormatTest;
import org.beatj.io.xml.XmlFormatsTest;

/** A small generated file of each format of labs and hospitals, by its name. */
public final class VendorSamples {
  private VendorSamples() {}

  /** Returns the files. Most name the patient Jane Doe. */
  public static Map<String, byte[]> all() throws IOException {
    int[][] leads = Samples.random(new Random(3), 2, 40, 9);
    Map<String, byte[]> files = new TreeMap<>();
    files.put("plain.acq", AcqFormatTest.acq(45, ByteOrder.LITTLE_ENDIAN, false, true));
    files.put("packed.acq", AcqFormatTest.acq(132, ByteOrder.BIG_ENDIAN, true, true));
    files.put("labchart.mat", MatExportsTest.labChart(739_000.5 + 2.0 / 86_400).bytes());
    files.put("spike2.mat", MatExportsTest.spike2().bytes());
    files.put("hdf.mat", Mat73Test.sample());
    files.put("book.xlsx", XlsxFormatTest.sample());
    files.put("explicit.dcm", new DicomFile(DicomFile.EXPLICIT, true).ecg(leads));
    files.put("implicit.dcm", new DicomFile(DicomFile.IMPLICIT, false).ecg(leads));
    files.put("standard.scp", new ScpFile(leads).standardTable(2).bytes());
    files.put("high.scp", ScpFormatTest.highlyCompressed(new int[40]).bytes());
    files.put("tables.scp", new ScpFile(leads).ownTables().bytes());
    files.put("aecg.xml", utf8(XmlFormatsTest.aecg(leads)));
    files.put("muse.xml", utf8(XmlFormatsTest.muse(leads)));
    files.put("philips.xml", utf8(XmlFormatsTest.philips(true, true, leads)));
    files.put("spike2.txt", utf8(TextExportsTest.SPIKE2));
    files.put("signal.csv", utf8(TextExportsTest.WITHINGS));
    files.put("table.csv.gz", TextExportsTest.gzip("fs=250\necg\n3\n1\n4\n1\n5\n"));
    return files;
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
