# What many cards ask about the patient. A fact is asked once, whichever card or instruction wants it.
facts:
  alert:
    label: Alert
    ask:
      en: "{Is} {he} alert and making sense?"
      es: "¿Está alerta y habla con sentido?"
      en_self: "Is your thinking clear?"
      es_self: "¿Piensa con claridad?"
    hint: Drowsy or newly confused is no. For someone who never talks or makes sense, yes means the same as usual.
    answers: {yes: {crew: alert}, no: {crew: not alert}}
    reassuring: yes
    implied: [{when: {awake: no}, value: no}]
  breathing_effort:
    label: Breathing effort
    ask: {en: "Any trouble breathing? How bad?", es: "¿Le cuesta respirar? ¿Cuánto?"}
    hint: Severe means only a few words at a time, blue or gray lips, or a baby who grunts or cannot cry.
    answers:
      normal: Not hard
      laboured: {label: Short of breath, crew: short of breath}
      severe: {label: Fighting for breath, crew: fighting for breath}
    reassuring: normal
  choking:
    label: Choking
    ask: {en: "{Is} {he} choking? Can {he} cough or make a sound?", es: "¿Se está atragantando? ¿Puede toser o hacer algún sonido?"}
    hint: A weak or silent cough counts as no air.
    answers:
      complete: {label: "Stuck, no air", crew: choking with no air moving}
      partial: {label: "Stuck, coughing or talking", crew: choking but moving air}
      cleared: {label: It came out, crew: choked and has cleared it}
      none: Not choking
    reassuring: none
    implied: [{when: {choking: unknown, choking_reported: yes, awake: yes, breathing: [no, agonal]}, value: complete}]
  chest_pain:
    label: Chest pain
    ask: {en: "Any chest pain or pressure?", es: "¿Tiene dolor o presión en el pecho?"}
    answers: {yes: {crew: chest pain}, no: ~}
    reassuring: no
  stroke_signs:
    label: Stroke signs
    ask:
      en: "Any sudden face droop, one-sided weakness or speech trouble?"
      es: "¿Tiene de repente la cara caída, debilidad de un lado o problemas para hablar?"
    answers: {yes: {crew: signs of stroke}, no: ~}
    reassuring: no
  fainted:
    label: Fainted
    ask: {en: "Did {he} faint, or nearly?", es: "¿Se desmayó, o casi?"}
    answers: {yes: {crew: fainted or nearly fainted}, no: ~}
    reassuring: no
  clammy:
    label: Pale or sweaty
    ask: {en: "Any paleness or cold sweat?", es: "¿Está pálid{o} o con sudor frío?"}
    answers: {yes: {crew: pale or in a cold sweat}, no: ~}
    reassuring: no
    assumed: [{when: {fever_or_clammy: clammy}, value: yes}, {when: {fever_or_clammy: no}, value: no}]
  heart_history:
    label: Heart history
    ask: {en: "Any heart trouble before?", es: "¿Ha tenido problemas del corazón?"}
    answers: {yes: {crew: has had heart trouble}, no: ~}
    reassuring: no
  diabetic:
    label: Diabetes
    ask: {en: "{Does} {he} have diabetes?", es: "¿Tiene diabetes?"}
    answers: {yes: {crew: has diabetes}, no: ~}
    reassuring: no
  fever:
    label: Fever
    ask: {en: "Any fever or chills?", es: "¿Tiene fiebre o escalofríos?"}
    answers: {yes: {crew: has a fever}, no: ~}
    reassuring: no
    assumed: [{when: {fever_or_clammy: fever}, value: yes}, {when: {fever_or_clammy: no}, value: no}]
  # One no settles both. After any other answer, what is still open is asked by itself.
  fever_or_clammy:
    label: Feverish or pale
    ask: {en: "Any fever, chills, paleness or cold sweat?", es: "¿Tiene fiebre, escalofríos, palidez o sudor frío?"}
    hint: For both, take Pale. Fever is then asked if it matters.
    answers:
      fever: {label: Fever or chills, crew: ""}
      clammy: {label: Pale or in a cold sweat, crew: ""}
      no: None of these
    reassuring: no
    implied:
      - {when: {clammy: yes}, value: clammy}
      - {when: {fever: yes}, value: fever}
      - {when: {clammy: no, fever: no}, value: no}
      - {when: {any: [{clammy: unknown}, {fever: unknown}], unless: {fever_or_clammy: [fever, clammy]}}, value: unknown}
  blood_thinners:
    label: Blood thinners
    ask: {en: "Any blood thinners or bleeding disorder?", es: "¿Toma anticoagulantes o tiene un trastorno de la coagulación?"}
    answers: {yes: {crew: on blood thinners or has a bleeding disorder}, no: ~}
    reassuring: no
  internal_bleeding:
    label: Internal bleeding
    ask:
      en: Lately, {has} {he} thrown up blood, had black or bloody stool, or bled inside the body?
      es: Últimamente, ¿ha vomitado sangre, ha tenido heces negras o con sangre, o algún sangrado interno?
    answers: {yes: {crew: signs of recent internal bleeding}, no: ~}
    reassuring: no
  throat_swelling:
    label: Throat swelling
    ask: {en: "Is {his} tongue or throat swelling, or is it hard to swallow?", es: "¿Se le está hinchando la lengua o la garganta, o le cuesta tragar?"}
    answers: {yes: {crew: tongue or throat swelling}, no: ~}
    reassuring: no
  seizure:
    label: Seizure
    ask: {en: "{Has} {he} had a seizure? Is it over?", es: "¿Tuvo una convulsión? ¿Ya paró?"}
    answers:
      stopped: {label: Stopped, crew: the seizure has stopped}
      now: {label: Still seizing, crew: still seizing}
      repeated: {label: One after another, crew: repeated seizures}
      none: No seizure
    reassuring: none
  pregnant_weeks:
    label: Weeks pregnant
    type: number
    ask: {en: "Could {he} be pregnant? How many weeks?", es: "¿Podría estar embarazada? ¿De cuántas semanas?"}
    hint: 0 if not pregnant. A maybe, or no idea how far along, is unknown. Months can be typed as 7 mo.
    unit: weeks
    other_units: {w: 1, wk: 1, mo: 4.35, month: 4.35}
    to: 45
    crew: "{value} weeks pregnant"
    reassuring: 0
    assumed: [{when: {any: [male, {age: [{under: 10}, {from: 56}]}, {age_group: [newborn, infant]}]}, value: 0}]
  birth:
    label: Birth
    ask: {en: "{Is} {he} in labor? Is any part of the baby showing?", es: "¿Está en trabajo de parto? ¿Se ve alguna parte del bebé?"}
    answers:
      none: Not in labor
      labour: {label: "Labor, nothing showing", crew: in labor}
      crowning: {label: Head showing, crew: the baby's head is showing}
      breech: {label: "Foot, arm or bottom showing", crew: the baby is not coming head first}
      cord: {label: Cord showing, crew: the cord is coming first}
      born: {label: Baby is out, crew: the baby is born}
    reassuring: none
  substance:
    label: Substance
    ask: {en: "Could {he} have taken drugs, pills or poison? Which?", es: "¿Pudo haber tomado drogas, pastillas o veneno? ¿Cuáles?"}
    hint: Opioids are fentanyl, heroin, methadone and strong pain pills. Count a street pill or powder of unknown kind as one.
    answers:
      opioid: {label: Opioid, crew: may have taken an opioid}
      other: {label: Another drug or poison, crew: took a drug or poison other than an opioid}
      none: Nothing taken
    reassuring: none
  exposure:
    label: Exposure
    ask: {en: "{Has} {he} been in the heat or the cold?", es: "¿Ha estado expuest{o} al calor o al frío?"}
    answers: {heat: {crew: exposed to heat}, cold: {crew: exposed to cold}, none: Neither}
    reassuring: none
  suicidal:
    label: Suicidal
    ask:
      en: "{Has} {he} tried to end {his} life, or talked about suicide?"
      es: ¿Ha intentado quitarse la vida o ha hablado de suicidarse?
      en_self: Are you thinking about suicide, or have you done something to end your life?
      es_self: ¿Está pensando en suicidarse o ha hecho algo para quitarse la vida?
    answers: {yes: {crew: suicidal}, no: ~}
    reassuring: no
  # A card says these of its patient with `assumes`; CPR then adds breaths.
  drowning:
    label: Drowning
    voice: observe
    ask: Was the patient under water?
    answers: {yes: {crew: was under water}, no: ~}
    reassuring: no
    assumed: [{when: {water: [in, out]}, value: yes}]
  overdose:
    label: Overdose
    voice: observe
    ask: Is this an overdose or a poisoning?
    answers: {yes: {crew: possible overdose or poisoning}, no: ~}
    reassuring: no
    assumed: [{when: {substance: [opioid, other]}, value: yes}]
  suffocated:
    label: Lack of air
    voice: observe
    ask: Was the patient hanged, strangled, smothered or buried?
    answers: {yes: {crew: was deprived of air}, no: ~}
    reassuring: no
  allergic_reaction:
    label: Allergic reaction
    ask: {en: "Could this be an allergic reaction to a food, a medicine or a sting?", es: "¿Podría ser una reacción alérgica a un alimento, un medicamento o una picadura?"}
    answers: {yes: {crew: possible allergic reaction}, no: ~}
    reassuring: no
  hives_and_vomiting:
    label: Hives with vomiting
    ask: {en: "{Does} {he} have hives along with vomiting or belly cramps?", es: "¿Tiene ronchas junto con vómito o cólicos?"}
    answers: {yes: {crew: hives with vomiting or cramps}, no: ~}
    reassuring: no
  choking_reported:
    label: Choking reported
    voice: observe
    ask: Did the caller say that the patient choked?
    answers: {yes: {crew: reported as choking}, no: ~}
    reassuring: no
  can_reach:
    label: Can reach patient
    ask: {en: "Can you get to {him} safely, right now?", es: "¿Puede llegar hasta donde está, ahora mismo y sin peligro?"}
    hint: Yes also if someone else can go, or is there and can be put on the line.
    answers: {yes: {crew: ""}, no: {crew: nobody can get to the patient}}
    reassuring: yes
  child_caller:
    label: Child caller
    voice: observe
    ask: Is the caller a child?
    answers: {yes: {crew: the caller is a child}, no: ~}
    reassuring: no
    assumed: [{when: {party: 1, age: {under: 13}}, value: yes}, {when: {party: 4}, value: no}]
  aed_at_hand:
    label: Defibrillator
    ask: {en: "Is there a defibrillator, an AED, right there?", es: "¿Hay un desfibrilador, un DEA, ahí mismo?"}
    answers: {yes: {crew: a defibrillator is on scene}, no: ~}
    reassuring: no
  naloxone_at_hand:
    label: Naloxone
    ask: {en: "Is there any naloxone, or Narcan, right there?", es: "¿Hay naloxona, o Narcan, ahí mismo?"}
    answers: {yes: {crew: naloxone is on scene}, no: ~}
    reassuring: no
  epinephrine_at_hand:
    label: Epinephrine
    ask: {en: "{Does} {he} have {his} own epinephrine injector there, like an EpiPen?", es: "¿Tiene ahí su propio inyector de epinefrina, como un EpiPen?"}
    answers: {yes: {crew: has an epinephrine injector}, no: ~}
    reassuring: no
  aspirin_at_hand:
    label: Aspirin at hand
    ask: {en: "Is there any aspirin there?", es: "¿Hay aspirina ahí?"}
    answers: {yes: {crew: ""}, no: ~}
    reassuring: no
  aspirin_allergy:
    label: Aspirin allergy
    ask: {en: "{Is} {he} allergic to aspirin, or has a doctor said not to take it?", es: "¿Es alérgic{o} a la aspirina, o algún médico le ha dicho que no la tome?"}
    answers: {yes: {crew: must not have aspirin}, no: ~}
    reassuring: no

findings:
  not_alert: {title: Not alert, when: {alert: no}}
  alertness_unknown: {title: Alertness not known, when: {alert: unknown}}
  fighting_for_breath: {title: Fighting for breath, when: {any: [{breathing_effort: severe}, breathing_in_doubt]}}
  short_of_breath: {title: Short of breath, when: {breathing_effort: [laboured, severe]}}
  no_air: {title: Choking or awake with no air moving, when: {any: [awake_without_air, {choking: complete}]}}
  anaphylaxis:
    title: Severe allergic reaction
    when:
      any:
        - {throat_swelling: yes, unless: {any: [{allergic_reaction: no}, {injured: yes}, {incident: [burn, fumes]}]}}
        - allergic_reaction: yes
          any:
            - {throat_swelling: yes}
            - short_of_breath
            - breathing_in_doubt
            - awake_without_air
            - not_alert
            - {fainted: yes}
            - {hives_and_vomiting: yes}
  seizing: {title: Seizing now or again and again, when: {seizure: [now, repeated]}}
  # Every card ends its D codes with this, for what a caller reports without being asked.
  other_threat:
    title: Another threat to life
    when: {any: [uncontrolled_bleeding, anaphylaxis, seizing, fighting_for_breath, birth_under_way, {water: sinking_vehicle}]}
  out_of_reach: {title: Nobody can get to the patient, when: {can_reach: no}}
  hands_off: {title: Nobody can safely touch the patient, when: {any: [danger, out_of_reach]}}
  pregnant: {title: Pregnant, when: {pregnant_weeks: {from: 1}}}
  late_pregnancy: {title: 20 or more weeks pregnant, when: {pregnant_weeks: {from: 20}}}
  too_young_to_talk: {title: Under 4, when: {any: [baby, {age: {under: 4}}]}}
  middle_aged_or_older: {title: "35 or older, or adult of unknown age", when: {any: [{age: {from: 35}}, {age: unknown, age_group: [adult, unknown]}]}}
  elderly: {title: "65 or older, or adult of unknown age", when: {any: [{age: {from: 65}}, {age: unknown, age_group: [adult, unknown]}]}}

blocks:
  alertness:
    - fact: alert
      when: too_young_to_talk
      ask: {en: "{Is} {he} as alert and lively as usual?", es: "¿Está tan alerta y activ{o} como siempre?"}
    - {fact: alert, when: {unless: too_young_to_talk}}
  life_threats:
    - use: alertness
    - {fact: breathing_effort, when: {unless: unconscious}}
