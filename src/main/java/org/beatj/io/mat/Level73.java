package org.beatj.io.mat;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.io.internal.Spool;

/**
 * Files of {@code -v7.3}, which are HDF5. A structure is a group, and a matrix is a data set with
 * its sides in reverse order. Cells, and the fields of an array of structures, refer to data sets
 * in one hidden group. Links, which may lead to other files, are not followed.
 */
final class Level73 {
  private static final String REFERRED = "#refs#";

  private final HdfFile hdf;
  private final Workspace workspace;
  private final HdfMatrices matrices;
  private Map<Long, Node> referred;

  private Level73(HdfFile hdf, Workspace workspace, HdfMatrices matrices) {
    this.hdf = hdf;
    this.workspace = workspace;
    this.matrices = matrices;
  }

  static Workspace read(Path file) throws IOException {
    Workspace workspace = new Workspace(file);
    try (SeekableByteChannel channel = new MeteredChannel(Files.newByteChannel(file));
        Spool spool = new Spool()) {
      try (HdfFile hdf = new HdfFile(channel, file.toUri())) {
        Level73 reader = new Level73(hdf, workspace, new HdfMatrices(workspace, hdf, spool));
        for (Node node : new TreeMap<>(hdf.getChildren()).values()) {
          reader.readNode(node, workspace.top, node.getName());
        }
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        // The library allocates and descends as far as a damaged file tells it to.
        throw failure(e);
      }
      spool.finish();
    }
    return workspace;
  }

  private static RuntimeException failure(Throwable e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof BeatJException) {
        return (BeatJException) cause;
      }
      if (cause instanceof ClosedByInterruptException) {
        return new CancellationException("The reading was interrupted.");
      }
    }
    return new BeatJException(
        "This MATLAB 7.3 file is cut short or damaged. If MATLAB opens it, save it with -v7.", e);
  }

  private static String kind(Node node) {
    Attribute kind = node.getAttribute("MATLAB_class");
    return kind == null || kind.getSizeInBytes() > 256 ? "" : String.valueOf(kind.getData());
  }

  private void readNode(Node node, Scope scope, String name) throws IOException {
    workspace.countElement();
    if (node == null || node.isLink() || name.startsWith("#") || !scope.isShallow()) {
      return;
    }
    String kind = kind(node);
    if (node instanceof Group) {
      if (kind.equals("struct")) {
        readStructure((Group) node, scope, name);
      }
    } else if (kind.equals("cell")) {
      for (Node cell : targets(node)) {
        readNode(cell, scope.cell(), name);
      }
    } else if (node instanceof Dataset && kind.matches("char|double|single|u?int\\d+")) {
      Variable.Content numbers =
          kind.contains("int") ? Variable.Content.INTEGERS : Variable.Content.FLOATS;
      matrices.add(
          (Dataset) node, scope, name, kind.equals("char") ? Variable.Content.TEXT : numbers);
    }
  }

  private void readStructure(Group group, Scope scope, String name) throws IOException {
    Scope single = scope.structure(name, false);
    List<Scope> elements = new ArrayList<>();
    for (Node field : new TreeMap<>(group.getChildren()).values()) {
      if (field.isLink() || !kind(field).isEmpty()) {
        readNode(field, single, field.getName());
        continue;
      }
      List<Node> targets = targets(field);
      for (int i = 0; i < targets.size(); i++) {
        if (i == elements.size()) {
          elements.add(scope.structure(name, true));
        }
        readNode(targets.get(i), elements.get(i), field.getName());
      }
    }
  }

  /** Returns what a data set of references refers to, with null for what is not there. */
  private List<Node> targets(Node node) {
    if (!(node instanceof Dataset)
        || !(((Dataset) node).getDataType() instanceof Reference)
        || !workspace.enters(((Dataset) node).getSize())) {
      return Collections.emptyList();
    }
    if (referred == null) {
      referred = new HashMap<>();
      for (Node each : (Group) hdf.getChildren().get(REFERRED)) {
        if (!each.isLink()) {
          referred.put(each.getAddress(), each);
        }
      }
    }
    return Arrays.stream((long[]) ((Dataset) node).getDataFlat())
        .mapToObj(referred::get)
        .collect(Collectors.toList());
  }
}
