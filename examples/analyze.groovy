#@ CommandService commands

// Analyses samples that a script holds, and reads the beats as objects.
// In Fiji: File > New > Script..., open this file, Run.

import net.imglib2.img.array.ArrayImgs
import org.beatj.beat.BeatClass
import org.beatj.command.AnalyzeEcg
import org.beatj.synthetic.SyntheticEcg

// A minute of ECG at 500 Hz stands in for your own data.
def recording = SyntheticEcg.seeded(1).withRate(500).recording()
float[] samples = recording.read(0, 0, (int) recording.length())

// The signal may be a Dataset or any other ImgLib2 image, or the array itself.
def signal = ArrayImgs.floats(samples, samples.length)

def module = commands.run(AnalyzeEcg, true, "signal", signal, "rate", 500).get()
def beats = module.getOutput("beats")

println "${beats.size()} beats"
beats.findAll { it.label() == BeatClass.V }.each { beat ->
    println "V at sample ${beat.sample()}"
}

// Fiji takes a script's last value for an output, and warns of one that it can't show.
return
