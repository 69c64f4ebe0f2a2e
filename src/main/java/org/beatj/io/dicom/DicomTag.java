package org.beatj.io.dicom;

/** The elements that are read. All others, and so all about the patient, are passed over. */
enum DicomTag {
  TRANSFER_SYNTAX(0x00020010),
  CONTENT_DATE(0x00080023),
  ACQUISITION_DATE_TIME(0x0008002A),
  CONTENT_TIME(0x00080033),
  CODE_VALUE(0x00080100),
  CODE_MEANING(0x00080104),
  GROUP_TIME_OFFSET(0x00181068),
  ORIGINALITY(0x003A0004),
  CHANNEL_COUNT(0x003A0005),
  SAMPLE_COUNT(0x003A0010),
  SAMPLING_FREQUENCY(0x003A001A),
  GROUP_LABEL(0x003A0020),
  CHANNELS(0x003A0200),
  CHANNEL_LABEL(0x003A0203),
  CHANNEL_SOURCE(0x003A0208),
  SENSITIVITY(0x003A0210),
  SENSITIVITY_UNIT(0x003A0211),
  SENSITIVITY_CORRECTION(0x003A0212),
  BASELINE(0x003A0213),
  REFERENCED_CHANNELS(0x0040A0B0),
  SAMPLE_POSITIONS(0x0040A132),
  TIME_OFFSETS(0x0040A138),
  ANNOTATIONS(0x0040B020),
  ANNOTATION_TEXT(0x00700006),
  WAVEFORMS(0x54000100),
  BITS_ALLOCATED(0x54001004),
  SAMPLE_INTERPRETATION(0x54001006),
  PADDING_VALUE(0x5400100A),
  WAVEFORM_DATA(0x54001010);

  private static final DicomTag[] ALL = values();

  private final int number;

  DicomTag(int number) {
    this.number = number;
  }

  /** Returns the tag of a group and element, or null. */
  static DicomTag of(int number) {
    for (DicomTag tag : ALL) {
      if (tag.number == number) {
        return tag;
      }
    }
    return null;
  }

  boolean isSequence() {
    return this == WAVEFORMS
        || this == CHANNELS
        || this == CHANNEL_SOURCE
        || this == SENSITIVITY_UNIT
        || this == ANNOTATIONS;
  }
}
