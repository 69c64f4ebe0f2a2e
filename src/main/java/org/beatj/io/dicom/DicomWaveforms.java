package org.beatj.io.dicom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.RhythmStrips;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.StandardLeads;
import org.beatj.io.internal.StartTime;
import org.beatj.io.table.Units;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/** Makes a recording of the multiplex groups of a data set that hold the rhythm. */
final class DicomWaveforms {
  private static final String NO_RHYTHM = "(?i).*(median|averag|mean|repr|templ|beat).*";

  private final Path file;
  private final DicomItem top;
  private final RhythmStrips strips = new RhythmStrips();

  DicomWaveforms(Path file, DicomItem top) {
    this.file = file;
    this.top = top;
  }

  Recording recording() {
    List<DicomItem> groups = new ArrayList<>(top.items(DicomTag.WAVEFORMS));
    groups.removeIf(group -> group.data == null);
    if (groups.isEmpty()) {
      throw new BeatJException(
          top.cut
              ? "The file is cut short before any samples."
              : "This DICOM file holds an image or a document, and no waveform. Export the ECG as"
                  + " a DICOM waveform.");
    }
    groups.removeIf(group -> group.text(DicomTag.GROUP_LABEL).matches(NO_RHYTHM));
    if (groups.isEmpty()) {
      throw new BeatJException("It holds only averaged beats, and no rhythm strip.");
    }
    if (!groups.stream().allMatch(DicomWaveforms::isDerived)) {
      groups.removeIf(DicomWaveforms::isDerived);
    }
    groups.forEach(this::addGroup);
    top.items(DicomTag.ANNOTATIONS).forEach(this::addMarker);
    StartTime start = StartTime.ofDigits(top.text(DicomTag.ACQUISITION_DATE_TIME));
    String content = top.text(DicomTag.CONTENT_DATE) + top.text(DicomTag.CONTENT_TIME);
    strips.notes().countsFrom(start.isKnown() ? start : StartTime.ofDigits(content));
    if (top.cut) {
      strips.notes().warn("The file is cut short.");
    }
    return strips.recording();
  }

  private static boolean isDerived(DicomItem group) {
    return group.text(DicomTag.ORIGINALITY).equals("DERIVED");
  }

  private static double start(DicomItem group) {
    return group.decimal(DicomTag.GROUP_TIME_OFFSET, 0) / 1000;
  }

  private static double rate(DicomItem group) {
    return group.decimal(DicomTag.SAMPLING_FREQUENCY, Double.NaN);
  }

  private void addGroup(DicomItem group) {
    int count = (int) group.binary(DicomTag.CHANNEL_COUNT, SampleType.UINT16);
    List<DicomItem> channels = group.items(DicomTag.CHANNELS);
    if (count < 1 || count != channels.size()) {
      throw new BeatJException(
          "It is damaged: a group of " + count + " leads describes " + channels.size() + ".");
    }
    InputLimits.check(count, InputLimits.LEADS, "leads");
    SampleType type = type(group);
    Matrix samples = group.data.apply(type).interleaved(count);
    long stated = (long) group.binary(DicomTag.SAMPLE_COUNT, SampleType.UINT32);
    if (samples.rows() < stated && !top.cut) {
      strips.notes().warn("Its leads hold fewer samples than the header says.");
    }
    long length = stated > 0 ? Math.min(stated, samples.rows()) : samples.rows();
    double padding = group.binary(DicomTag.PADDING_VALUE, type);
    strips.nextGroup();
    for (int i = 0; i < count; i++) {
      DicomItem channel = channels.get(i);
      double factor =
          channel.decimal(DicomTag.SENSITIVITY, 0)
              * channel.decimal(DicomTag.SENSITIVITY_CORRECTION, 1);
      double baseline = channel.decimal(DicomTag.BASELINE, 0);
      boolean scaled = Math.abs(factor) > 0 && Double.isFinite(factor + baseline);
      AdcScale scale = scaled ? AdcScale.withOffset(factor, baseline) : AdcScale.NONE;
      // Some writers name 0 as the padding, though it is also a sample.
      float missing = padding == 0 ? Float.NaN : scale.apply(padding);
      strips.add(
          new Lead(name(channel), scaled ? unit(channel.first(DicomTag.SENSITIVITY_UNIT)) : ""),
          start(group),
          rate(group),
          length,
          without(missing, samples.column(file, i, 0, scale)));
    }
  }

  /** The code is UCUM's, such as uV or mm[Hg], unless a writer has its own for a voltage. */
  private static String unit(DicomItem coded) {
    String code = coded.text(DicomTag.CODE_VALUE).replaceAll("[\\[\\]]", "");
    String meaning = coded.text(DicomTag.CODE_MEANING);
    return !Units.isVoltage(code) && Units.isVoltage(meaning) ? meaning : code;
  }

  private static SampleSource without(float missing, SampleSource samples) {
    return (start, count, block) -> {
      samples.read(start, count, block);
      for (int i = 0; i < count; i++) {
        block[0][i] = Float.compare(block[0][i], missing) == 0 ? Float.NaN : block[0][i];
      }
    };
  }

  private static SampleType type(DicomItem group) {
    String interpretation = group.text(DicomTag.SAMPLE_INTERPRETATION);
    boolean signed = !interpretation.startsWith("U");
    int bits = (int) group.binary(DicomTag.BITS_ALLOCATED, SampleType.UINT16);
    switch (interpretation.matches("[MA]B") ? 0 : bits) {
      case 8:
        return signed ? SampleType.INT8 : SampleType.UINT8;
      case 16:
        return signed ? SampleType.INT16 : SampleType.UINT16;
      case 32:
        return signed ? SampleType.INT32 : SampleType.UINT32;
      case 64:
        return signed ? SampleType.INT64 : SampleType.UINT64;
      default:
        throw new BeatJException("Its samples are sound, or no whole numbers of 8 to 64 bits.");
    }
  }

  /** The codes of SCP-ECG and of IEEE 11073 end in the same number. */
  private static String name(DicomItem channel) {
    DicomItem source = channel.first(DicomTag.CHANNEL_SOURCE);
    String code = source.text(DicomTag.CODE_VALUE);
    String name = "";
    if (code.matches("(5\\.6\\.3-9-|2:)\\d{1,3}")) {
      name = StandardLeads.ofCode(Integer.parseInt(code.replaceFirst(".*[-:]", "")));
    }
    name = name.isEmpty() ? channel.text(DicomTag.CHANNEL_LABEL) : name;
    name = name.isEmpty() ? source.text(DicomTag.CODE_MEANING) : name;
    return name.matches("(?i)unspecified.*") ? "" : name;
  }

  /** Only a text at a time is a marker: the others are findings and measurements. */
  private void addMarker(DicomItem annotation) {
    List<DicomItem> groups = top.items(DicomTag.WAVEFORMS);
    double number = annotation.binary(DicomTag.REFERENCED_CHANNELS, SampleType.UINT16);
    DicomItem group = groups.get(number >= 1 && number <= groups.size() ? (int) number - 1 : 0);
    double position = annotation.binary(DicomTag.SAMPLE_POSITIONS, SampleType.UINT32);
    double seconds = annotation.decimal(DicomTag.TIME_OFFSETS, (position - 1) / rate(group));
    if (!group.text(DicomTag.GROUP_LABEL).matches(NO_RHYTHM)) {
      strips.notes().mark(start(group) + seconds, annotation.text(DicomTag.ANNOTATION_TEXT));
    }
  }
}
