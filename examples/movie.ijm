// Finds the beats in a movie: first of the whole heart, then of two chambers.
// With a movie of your own, replace the first line by open(), and add "rate=30" if it has no frame interval.
run("Demo Movie");
movie = getImageID();

run("Analyze Movie...", "regions=find");
print(nResults + " beats, the fifth relaxed by half after " + d2s(getResult("relax50_ms", 4), 0) + " ms");

selectImage(movie);
makeOval(50, 45, 32, 34);
Roi.setName("atrium");
Overlay.addSelection();
makeOval(81, 45, 34, 34);
Roi.setName("ventricle");
Overlay.addSelection();
run("Analyze Movie...", "regions=overlay");
print("The last beat of the " + getResultString("region", nResults - 1) + " came "
    + d2s(getResult("delay_ms", nResults - 1), 0) + " ms after the atrium's");
