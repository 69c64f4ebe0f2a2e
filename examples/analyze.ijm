// Finds and labels the beats of a recording, lists the ventricular ones, and saves a picture.
//
// In Fiji: Plugins > Macros > Run...
// Without: java -jar beatj.jar macro analyze.ijm [RECORDING]

recording = getArgument();
if (recording == "")
    run("Demo ECG");
else
    run("Open ECG...", "file=[" + recording + "]");

run("Analyze ECG...", "species=human leads=auto");
print(nResults + " beats, " + Overlay.size + " ROIs");

firstTime = -1;
for (row = 0; row < nResults; row++) {
    if (getResultString("label", row) == "V") {
        time = getResult("time_s", row);
        print("V at " + d2s(time, 2) + " s, " + d2s(getResult("rr_ms", row), 0) + " ms after the beat before");
        if (firstTime < 0)
            firstTime = time;
    }
}

if (firstTime >= 0) {
    run("Chart View...", "time=" + firstTime);
    run("Flatten", "slice");
    picture = getDir("temp") + "first-ventricular-beat.png";
    saveAs("PNG", picture);
    print("Saved " + picture);
}
