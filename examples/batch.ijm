// Analyses every recording of a folder, and lists those with many ventricular beats.
//
//   java -jar beatj.jar macro batch.ijm "recordings,results"
//   ImageJ-linux64 --headless --console -macro batch.ijm "recordings,results"
//
// Without an argument, as in Fiji's script editor, it asks for the two folders.
folders = split(getArgument(), ",");
if (folders.length != 2)
    folders = newArray(getDirectory("Folder of recordings"), getDirectory("Folder for the results"));

// With the option exit_on_failure, a bad file would end a headless Fiji here with status 1.
run("Batch Analyze ECG...", "input=[" + folders[0] + "] output=[" + folders[1] + "] report");

// Results now holds summary.csv.
failed = 0;
for (row = 0; row < nResults; row++) {
    if (getResultString("status", row) == "failed")
        failed++;
    else if (getResult("v_pct", row) > 10)
        print(getResultString("file", row) + ": " + getResult("v_pct", row) + "% ventricular");
}
print(nResults + " recordings, " + failed + " failed");
