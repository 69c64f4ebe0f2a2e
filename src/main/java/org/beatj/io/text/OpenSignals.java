package org.beatj.io.text;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.StartTime;
import org.beatj.io.table.Heading;

/** The header of PLUX's OpenSignals, for BITalino and biosignalsplux: JSON for each device. */
final class OpenSignals {
  /** Both makes of ECG sensor span this many millivolts, by their data sheets. */
  private static final double ECG_SPAN = 3;

  private static final int MAX_BRACKETS = 500;

  /** The fields of a device that are read. */
  private static final class Device {
    @SerializedName("sampling rate")
    double rate = Double.NaN;

    String date = "";
    String time = "";
    int position;
    int convertedValues;
    List<String> column = Collections.emptyList();
    List<String> sensor = Collections.emptyList();
    JsonElement resolution;
  }

  private OpenSignals() {}

  /** Reads the line of JSON. */
  static void read(String json, Description description) {
    List<Heading> headings = new ArrayList<>();
    for (Device device : devices(json)) {
      description.rate = device.rate > 0 ? device.rate : Double.NaN;
      description.start = StartTime.find(device.date + " " + device.time);
      // The sensors are the last columns, after the counter and the digital lines.
      int first = device.column.size() - device.sensor.size();
      for (int i = 0; i < device.column.size(); i++) {
        if (i < first) {
          description.ignored.add(headings.size());
          headings.add(Heading.NONE);
        } else {
          headings.add(sensor(device, i, i - first, headings.size(), description));
        }
      }
    }
    description.headings = headings;
  }

  private static Heading sensor(
      Device device, int column, int channel, int index, Description description) {
    String sensor = String.valueOf(device.sensor.get(channel));
    String port = String.valueOf(device.column.get(column));
    if (!sensor.startsWith("ECG")) {
      return new Heading(sensor + " " + port, "");
    }
    int bits = bits(device, column, channel);
    if (device.convertedValues == 0 && bits > 0) {
      description.scales.put(
          index, new AdcScale(Math.scalb(ECG_SPAN, -bits), Math.scalb(1.0, bits - 1)));
    }
    return new Heading("ECG " + port, device.convertedValues != 0 || bits > 0 ? "mV" : "");
  }

  /** Returns the resolution, which is given for each column or for each sensor, or else 0. */
  private static int bits(Device device, int column, int channel) {
    JsonElement bits = device.resolution;
    if (bits != null && bits.isJsonArray()) {
      int size = bits.getAsJsonArray().size();
      int index = size == device.column.size() ? column : channel;
      bits = index < size ? bits.getAsJsonArray().get(index) : null;
    }
    String text = String.valueOf(bits);
    return text.matches("[12]?\\d") ? Integer.parseInt(text) : 0;
  }

  private static List<Device> devices(String json) {
    List<Device> devices = new ArrayList<>();
    try {
      if (json.chars().filter(each -> each == '[' || each == '{').count() > MAX_BRACKETS) {
        throw new JsonParseException("It is nested too deeply.");
      }
      for (JsonElement each : JsonParser.parseString(json).getAsJsonObject().asMap().values()) {
        Device device = new Gson().fromJson(each, Device.class);
        if (device == null || device.column == null || device.sensor == null) {
          throw new JsonParseException("A device has no columns.");
        }
        devices.add(device);
      }
    } catch (JsonParseException | IllegalStateException | NumberFormatException e) {
      throw new BeatJException("The line of JSON in its OpenSignals header is damaged.", e);
    }
    devices.sort(Comparator.comparingInt(device -> device.position));
    return devices;
  }
}
