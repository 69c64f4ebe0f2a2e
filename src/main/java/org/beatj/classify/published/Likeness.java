package org.beatj.classify.published;

/** The measures of González and Cañizares, each as a distance that is 0 between equals. */
enum Likeness {
  /** One minus Pearson's correlation. */
  CORRELATION {
    @Override
    double distance(float[] centroid, float[] features) {
      double sumC = 0;
      double sumX = 0;
      double sumCc = 0;
      double sumXx = 0;
      double sumCx = 0;
      for (int i = 0; i < features.length; i++) {
        double c = centroid[i];
        double x = features[i];
        sumC += c;
        sumX += x;
        sumCc += c * c;
        sumXx += x * x;
        sumCx += c * x;
      }
      int n = features.length;
      double spreads = Math.sqrt((n * sumCc - sumC * sumC) * (n * sumXx - sumX * sumX));
      return 1 - (n * sumCx - sumC * sumX) / spreads;
    }
  },
  /** The sum of the absolute differences, as a share of the centroid's size, so of no unit. */
  CITY_BLOCK {
    @Override
    double distance(float[] centroid, float[] features) {
      double difference = 0;
      double size = 0;
      for (int i = 0; i < features.length; i++) {
        difference += Math.abs(centroid[i] - features[i]);
        size += Math.abs(centroid[i]);
      }
      return difference / size;
    }
  };

  /** Returns the distance of a beat from a centroid. It may be NaN if either is a flat line. */
  abstract double distance(float[] centroid, float[] features);
}
