package org.beatj.training.rhythm;

import org.beatj.beat.RhythmEpisode.Kind;

/** What a database's annotators say of a moment, as far as fibrillation goes. */
public enum ReferenceRhythm {
  ATRIAL_FIBRILLATION,
  ATRIAL_FLUTTER,
  /** Ventricular flutter or fibrillation. */
  VENTRICULAR_FIBRILLATION,
  VENTRICULAR_TACHYCARDIA,
  OTHER;

  /** Returns the rhythm that WFDB's annotations or the CSV files of vitaldb name so. */
  public static ReferenceRhythm named(String label) {
    return switch (label) {
      case "AFIB", "AFIB/AFL" -> ATRIAL_FIBRILLATION;
      case "AFL" -> ATRIAL_FLUTTER;
      case "VF", "VFIB", "VFL" -> VENTRICULAR_FIBRILLATION;
      case "VT" -> VENTRICULAR_TACHYCARDIA;
      default -> OTHER;
    };
  }

  /** Returns whether it makes an episode of a kind. */
  public boolean is(Kind kind) {
    return kind == Kind.ATRIAL_FIBRILLATION ? isAtrial() : this == VENTRICULAR_FIBRILLATION;
  }

  /** Returns whether it is atrial fibrillation or flutter. */
  public boolean isAtrial() {
    return this == ATRIAL_FIBRILLATION || this == ATRIAL_FLUTTER;
  }
}
