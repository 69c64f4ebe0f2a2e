package org.beatj.io.mat;

/** Where a variable lies: at the top of a file, in a structure, or in one element of an array. */
final class Scope {
  private static final int MAX_DEPTH = 12;

  /** The name of the innermost structure, or an empty string. */
  final String owner;

  /** The names of all structures around it, which the elements of an array have in common. */
  final String family;

  final boolean inArray;

  private final Scope parent;
  private final int depth;

  /** Creates the top of a file. */
  Scope() {
    this(null, "", "", false);
  }

  private Scope(Scope parent, String owner, String family, boolean inArray) {
    this.parent = parent;
    this.owner = owner;
    this.family = family;
    this.inArray = inArray;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Returns the inside of a structure, or of one of an array of them. */
  Scope structure(String name, boolean ofArray) {
    return new Scope(this, name, family + "." + name, inArray || ofArray);
  }

  /** Returns the inside of a cell. */
  Scope cell() {
    return new Scope(this, owner, family, true);
  }

  /** Returns whether what is nested in it is still read. */
  boolean isShallow() {
    return depth < MAX_DEPTH;
  }

  boolean contains(Scope other) {
    return other != null && (other == this || contains(other.parent));
  }

  /** Returns 0 for itself, 1 for a scope around or inside it, and else 2. */
  int distance(Scope other) {
    return other == this ? 0 : contains(other) || other.contains(this) ? 1 : 2;
  }
}
