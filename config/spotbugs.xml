<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Sample blocks and ImageJ's windows are shared on purpose: a copy would cost time or break the link. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>
  <!-- A headless ImageJ can get an exit status in no other way, and only a macro that asks gets it. -->
  <Match>
    <Class name="org.beatj.command.BatchAnalyzeEcg"/>
    <Bug pattern="DM_EXIT"/>
  </Match>
  <!-- SciJava reads a command's outputs by reflection. -->
  <Match>
    <Package name="org.beatj.command"/>
    <Bug pattern="URF_UNREAD_FIELD"/>
  </Match>
  <!-- A seeded generator that is drawn from in a loop. -->
  <Match>
    <Class name="org.beatj.synthetic.SyntheticMovie"/>
    <Bug pattern="DMI_RANDOM_USED_ONLY_ONCE"/>
  </Match>
</FindBugsFilter>
