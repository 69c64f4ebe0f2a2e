// Takes a study of two groups and three phases to one table, spans.csv. MakeStudy.java writes its
// recordings, and protocol.csv says where the phases are. These three give the same table:
//
//   java -jar beatj.jar macro study.ijm "recordings,protocol.csv,results"
//   ImageJ-linux64 --headless --console -macro study.ijm "recordings,protocol.csv,results"
//   java -jar beatj.jar analyze recordings --spans protocol.csv --out results --species rat --set nn_filter=median --waves
//
// Without an argument, as in Fiji's script editor, it asks for the three.

paths = split(getArgument(), ",");
if (paths.length != 3)
    paths = newArray(getDirectory("Folder of recordings"), File.openDialog("Table of spans"),
        getDirectory("Folder for the results"));

run("Batch Analyze ECG...", "input=[" + paths[0] + "] spans=[" + paths[1] + "] output=[" + paths[2]
    + "] species=rat nn_filter=median waves");

rows = split(File.openAsString(paths[2] + "/spans.csv"), "\n");
print((rows.length - 1) + " spans of " + nResults + " recordings");
