package org.beatj.training;

import java.util.List;

/** The records that may be trained on. DS2 of the MIT-BIH Arrhythmia Database is not among them. */
public final class Databases {
  /** The training half of the MIT-BIH Arrhythmia Database. */
  public static final List<String> DS1 =
      List.of(
          "101", "106", "108", "109", "112", "114", "115", "116", "118", "119", "122", "124", "201",
          "203", "205", "207", "208", "209", "215", "220", "223", "230");

  /** Its paced records, which are in neither half. */
  public static final List<String> PACED = List.of("102", "104", "107", "217");

  private Databases() {}
}
