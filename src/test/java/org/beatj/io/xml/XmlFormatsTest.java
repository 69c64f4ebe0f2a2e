package org.beatj.io.xml;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.beatj.io.ByteWriter;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the readers, and writes files for other tests. A stored unit is 5 microvolts. */
public class XmlFormatsTest {
  private static final int[][] LEADS = Samples.random(new Random(1), 2, 1500, 9);

  @TempDir Path folder;

  /** Returns leads I and II as HL7 aECG. */
  public static String aecg(int[]... leads) {
    return "<!--"
        + " Jane".repeat(300)
        + "--><AnnotatedECG xmlns='urn:hl7-org:v3'>"
        + series("RHYTHM", "00", leads)
        + "</AnnotatedECG>";
  }

  private static String series(String code, String second, int[]... leads) {
    String median =
        "<derivation><derivedSeries>" + set("00", new int[5]) + "</derivedSeries></derivation>";
    return "<component><series><code code='%s'/>%s%s</series></component>"
        .formatted(code, set(second, leads), median);
  }

  private static String set(String second, int[]... leads) {
    StringBuilder set =
        new StringBuilder(
            "<component><sequenceSet><component><sequence><code code='TIME_ABSOLUTE'/>");
    set.append(
        "<value><head value='202403010815%s.000'/><increment value='2' unit='ms'/></value></sequence></component>"
            .formatted(second));
    for (int i = 0; i < leads.length; i++) {
      set.append(
          "<component><sequence><code code='MDC_ECG_LEAD_%s'/><value><origin value='-0.005' unit='mV'/>"
              .formatted("I".repeat(i + 1)));
      set.append(
          "<scale value='5' unit='uV'/><digits>%s</digits></value></sequence></component>"
              .formatted(digits(IntStream.of(leads[i]).map(x -> x + 1))));
    }
    return set + "</sequenceSet></component>";
  }

  private static String digits(IntStream samples) {
    return samples.mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  /** Returns leads I and II as MUSE XML. */
  public static String muse(int[]... leads) {
    return "<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE RestingECG SYSTEM 'restecg.dtd'>"
        + "<RestingECG><PatientDemographics><PatientFirstName>Jane\1</PatientFirstName></PatientDemographics>"
        + "<TestDemographics><AcquisitionTime>08:15:00</AcquisitionTime><AcquisitionDate>03-01-2024</AcquisitionDate></TestDemographics>"
        + waveform("Median", new int[] {1, 2})
        + waveform("Rhythm", leads)
        + "</RestingECG>";
  }

  private static String waveform(String type, int[]... leads) {
    StringBuilder text =
        new StringBuilder(
            "<Waveform><WaveformType>"
                + type
                + "</WaveformType><SampleBase>50</SampleBase><SampleExponent>1</SampleExponent>");
    for (int i = 0; i < leads.length; i++) {
      byte[] bytes = new ByteWriter().shorts(leads[i]).bytes();
      CRC32 crc = new CRC32();
      crc.update(bytes);
      text.append(
          "<LeadData><LeadAmplitudeUnitsPerBit>5,00</LeadAmplitudeUnitsPerBit><LeadAmplitudeUnits>MICROVOLTS</LeadAmplitudeUnits>");
      text.append(
          "<LeadID>%s</LeadID><LeadDataCRC32>%s</LeadDataCRC32><WaveFormData>%s</WaveFormData></LeadData>"
              .formatted(
                  "I".repeat(i + 1),
                  crc.getValue(),
                  Base64.getMimeEncoder().encodeToString(bytes)));
    }
    return text + "</Waveform>";
  }

  /** Returns the six limb leads of I and II as Philips XML, of version 1.04 or 1.03. */
  public static String philips(boolean newer, boolean compressed, int[]... leads) {
    ByteWriter data = new ByteWriter();
    for (int lead = 0; lead < 6; lead++) {
      float[] samples = limbs(leads)[lead];
      int[] stored =
          IntStream.range(0, samples.length).map(i -> Math.round(samples[i] * 200)).toArray();
      data.put(
          compressed
              ? xli(lead < 2 ? stored : new int[stored.length])
              : new ByteWriter().shorts(stored).bytes());
    }
    String attributes =
        newer
            ? "numberofleads='6' leadlabels='I II III aVR aVL aVF' samplespersecond='500' resolution='5'"
                + (compressed ? " compression='XLI'" : "")
            : "compressflag='" + (compressed ? "True" : "False") + "' compressmethod='XLI'";
    String signal =
        "<samplingrate>500</samplingrate><signalresolution>5</signalresolution><acquisitiontype>STD-12</acquisitiontype><numberchannelsvalid>6</numberchannelsvalid>";
    return ("<restingecgdata xmlns='p'><dataacquisition date='2024-03-01' time='08:15:00'>%s</dataacquisition><patient>Jane</patient>"
            + "<waveforms><parsedwaveforms dataencoding='Base64' durationperchannel='%s' %s>%s</parsedwaveforms></waveforms></restingecgdata>")
        .formatted(
            newer ? "" : signal,
            2 * leads[0].length,
            attributes,
            Base64.getEncoder().encodeToString(data.bytes()));
  }

  private static byte[] xli(int[] x) {
    IntUnaryOperator difference = i -> i < x.length ? 2 * x[i - 1] - x[i - 2] - x[i] : 0;
    StringBuilder bytes = new StringBuilder();
    for (int shift : new int[] {8, 0}) {
      IntStream.range(0, x.length)
          .forEach(
              i ->
                  bytes.append(
                      (char) ((i < 2 ? x[i] : difference.applyAsInt(i + 1) + 64) >> shift & 0xFF)));
    }
    Map<String, Integer> codes = new HashMap<>();
    IntStream.range(0, 256).forEach(i -> codes.put("" + (char) i, i));
    StringBuilder bits = new StringBuilder();
    for (int start = 0, end = 1; start < bytes.length(); start = end++) {
      while (end < bytes.length() && codes.containsKey(bytes.substring(start, end + 1))) {
        end++;
      }
      bits.append(
          Integer.toBinaryString(1024 | codes.get(bytes.substring(start, end))).substring(1));
      if (end < bytes.length() && codes.size() < 1023) {
        codes.put(bytes.substring(start, end + 1), codes.size());
      }
    }
    bits.append("1".repeat(17));
    ByteWriter chunk =
        new ByteWriter().put(4, bits.length() / 8).shorts(1, difference.applyAsInt(2));
    IntStream.range(0, bits.length() / 8)
        .forEach(i -> chunk.put(1, Integer.parseInt(bits, 8 * i, 8 * i + 8, 2)));
    return chunk.bytes();
  }

  private static float[][] limbs(int[]... leads) {
    float[][] limbs = new float[6][leads[0].length];
    for (int i = 0; i < leads[0].length; i++) {
      float one = leads[0][i] / 200f;
      float two = leads[1][i] / 200f;
      float[] all = {one, two, two - one, -(one + two) / 2, one - two / 2, two - one / 2};
      for (int lead = 0; lead < 6; lead++) {
        limbs[lead][i] = all[lead];
      }
    }
    return limbs;
  }

  private Path file(String xml) throws IOException {
    return Files.writeString(folder.resolve("r.xml"), xml);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void eachFormatGivesTheRhythmWithAllLimbLeads(String encoding) throws IOException {
    int[][] even =
        Stream.of(LEADS)
            .map(lead -> IntStream.of(lead).map(x -> 2 * x).toArray())
            .toArray(int[][]::new);
    for (String xml :
        List.of(
            aecg(even),
            muse(even),
            philips(true, true, even),
            philips(true, false, even),
            philips(false, true, even),
            philips(false, false, even))) {
      Recording recording =
          Recordings.open(
              Files.writeString(folder.resolve("r.xml"), xml, Charset.forName(encoding)));
      assertThat(recording)
          .hasToString(
              "1500 samples at 500.0 Hz of [I (mV), II (mV), III (mV), aVR (mV), aVL (mV), aVF (mV)]");
      assertSamples(recording, limbs(even));
      assertThat(recording.startDate()).contains(LocalDate.of(2024, 3, 1));
      assertThat(recording.startTime()).contains(LocalTime.of(8, 15));
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void seriesOfAecgLieAtTheirTimes() throws IOException {
    int[] strip = {200, 400};
    String beat = series("REPRESENTATIVE_BEAT", "09", strip);
    Recording recording =
        Recordings.open(
            file(
                "<AnnotatedECG>"
                    + series("RHYTHM", "00", strip)
                    + series("RHYTHM", "01", strip)
                    + beat
                    + "</AnnotatedECG>"));
    assertThat(recording.length()).isEqualTo(502);
    assertThat(recording.read(0, 499, 3)).containsExactly(NaN, 1, 2);
    assertRefused(file("<AnnotatedECG>" + beat + "</AnnotatedECG>"), "no rhythm strip");
  }

  @Test
  void slipsOfWritersAreAccepted() throws IOException {
    String xml =
        aecg(LEADS).replace("TIME_ABSOLUTE", "TIME_RELATIVE").replace("value='-0.005'", "");
    Recording recording =
        Recordings.open(file("\r\n<?xml version='1.0' encoding='UTF-16'?>" + xml));
    assertThat(recording.startTime()).contains(LocalTime.of(8, 15));
    assertThat(recording.read(0, 0, 1)).containsExactly((LEADS[0][0] + 1) / 200f);
  }

  @Test
  void wrongChecksumOfMuseWarns() throws IOException {
    Recording recording =
        Recordings.open(
            file(
                muse(LEADS)
                    .replace("CRC32>1", "CRC32>2")
                    .replace("<LeadDataCRC32>", "<LeadDataCRC32>1")));
    assertThat(recording.warnings()).singleElement().asString().contains("checksum");
  }

  @Test
  void neitherDtdNorEntityIsRead() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "Jane");
    Path dtd = Files.writeString(folder.resolve("restecg.dtd"), "<!ENTITY e 'Jane'>");
    String xml = muse(LEADS).replace("<LeadID>I<", "<LeadID>&e;<");
    for (String type :
        List.of(
            "SYSTEM '" + dtd.toUri() + "'",
            "[<!ENTITY e SYSTEM '" + secret.toUri() + "'>]",
            "[<!ENTITY e 'Jane'>]")) {
      assertRefused(file(xml.replace("SYSTEM 'restecg.dtd'", type)), "DTD");
    }
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    assertRefused(file("<RestingECG>" + "<a>".repeat(200)), "levels", "limit");
    assertRefused(file("<RestingECG><!--" + "a".repeat(9 << 20)), "one piece", "limit");
    assertRefused(
        file(
            "<RestingECG>"
                + IntStream.range(0, 20_000)
                    .mapToObj(i -> "<a" + i + "/>")
                    .collect(Collectors.joining())),
        "names",
        "limit");
    assertRefused(
        file(philips(true, true, LEADS).replace("'3000'", "'999999999'")), "samples", "limit");
    assertRefused(file(aecg(LEADS).substring(0, 5000)), "cut short");
  }

  @Test
  void otherXmlIsNoRecordingOfAFolder() throws IOException {
    Files.writeString(folder.resolve("model.xml"), "<?xml version='1.0'?><TrackMate/>");
    Path ecg = file(muse(LEADS));
    assertThat(Recordings.list(folder)).containsExactly(ecg);
  }

  @Test
  void otherCodingsOfPhilipsAreRefused() throws IOException {
    String xml = philips(true, false, LEADS);
    for (String coding :
        List.of("'Hex'", "'Base64' bitspersample='24'", "'Base64' signalsigned='False'")) {
      assertRefused(file(xml.replace("'Base64'", coding)), "two bytes with a sign");
    }
  }

  @Test
  void offsetLeadOfMuseWarns() throws IOException {
    String xml =
        muse(LEADS).replace("<LeadID>II", "<LeadTimeOffset>2500</LeadTimeOffset><LeadID>II");
    assertThat(Recordings.open(file(xml)).warnings())
        .singleElement()
        .asString()
        .contains("offsets");
  }
}
