// The words that arrangements are written in, in headings and in cells alike. A phrase is written as one word.

import { WEEKDAYS } from '../../../shared/model/when';

export const EXTRA_TIME = `extratime additionaltime extendedtime timeextension schreibzeitverlangerung zeitverlangerung
  zeitzuschlag tempssupplementaire tempsmajore majorationdetemps tierstemps tiempoextra tiempoadicional extratijd
  tempoextra tempoadicional tempoaggiuntivo eksure дополнительноевремя 延长时间 加时 時間延長 시간연장 وقتإضافي`;
export const REST_BREAKS = `restbreak restbreaks breaks restperiod restperiods resttime stoptheclock srb pauses pausen
  erholungspausen ruhepausen descanso descansos pausas pauzes rustpauzes molalar перерывы 休息 休憩 휴식 استراحة`;
export const OWN_ROOM = `ownroom individualroom privateroom singleroom soleroom soleoccupancy soleuse roomalone
  roomontheirown roomoftheirown roomtothemselves eigenerraum einzelraum einzelzimmer salleindividuelle aulaindividual
  salaindividual aulasingola eigenruimte tekkisiliksalon 单独考场 個室`;
export const SEPARATE_ROOM = `separateroom separaterooming separatevenue separateinvigilation seproom seprm smallroom
  smallerroom smallvenue smallervenue smallgroup smallgrouproom quietroom alternativeroom alternativevenue
  separatelocation distractionreduced distractionfree reduceddistraction reduceddistractions lowdistraction salleapart salleseparee petitesalle effectifreduit separaterraum kleinerraum
  aulaseparada aulaaparte salaseparada aulaseparata aparteruimte ayrisalon отдельнаяаудитория 別室 별도고사실`;
export const READER = `reader humanreader lecteur lectrice vorleser vorleserin vorlesekraft lector lectora ledor lettore
  voorlezer okuyucu чтец 朗读员 代読 대독 قارئ`;
export const SCRIBE = `scribe amanuensis secretaire scripteur schreibkraft schreibassistenz escribiente amanuense escriba
  transcritor schrijfhulp yazman 代笔 代筆 대필 كاتب`;
export const WORD_PROCESSOR = `wordprocessor wordprocessing wp laptop pc useofcomputer computeruse ordinateur ordenador
  computadora computador bilgisayar компьютер 电脑 パソコン 컴퓨터 حاسوب`;
export const COMPUTERS = `computer computers pcs computerlab computerroom pclab pcroom itlab itsuite computerbased
  ordinateurs salleinformatique ordenadores aulainformatica rechner`;
/** Aids that only go into the note, although their names hold `reader`, `computer` or `breaks`. */
export const OTHER_AIDS = `screenreader computerreader ereader electronicreader lipreader readersoftware lecteurdecran
  lectordepantalla ownlaptop owncomputer ownpc toiletbreaks readerpen readingpen`;
/** Materials and aids that invigilators must provide. None names a condition, so words made wholly of these need no approval. */
export const PROVISIONS = `dictionary paper papers print braille overlay overlays prompter reader pen bilingual translation
  coloured colored colour color modified enlarged large font pt computer screen reading examination exam tinted
  blue green yellow pink cream buff lilac grey a3 a4 on to and a`;
const WEEKDAY_NAMES = WEEKDAYS.flatMap((day) => [day, `${day}s`])
  .join(' ')
  .toLowerCase();
export const ROOM_LIMIT = 'roomatmost maxinroom mostinroom maximuminroom maxroomsize maximumroomsize roomlimit';

/** The words of each term. A word that is listed under two terms is read as the later one. */
export const TERMS = {
  extra: `${EXTRA_TIME} moretime mehrzeit`,
  rest: `${REST_BREAKS} rests break rb pause pausa pauze mola`,
  alone: `${OWN_ROOM} alone`,
  separate: `${SEPARATE_ROOM} ${ROOM_LIMIT} smallsharedroom`,
  reader: READER,
  scribe: SCRIBE,
  computer: `${WORD_PROCESSOR} ${COMPUTERS}`,
  daily:
    'daily perday aday eachday inaday inoneday inanyday inanyoneday onanyday protag parjour pordia aldia algiorno perdag',
  other: `${OTHER_AIDS} ontheday`,
  /** Words about a time, a length or a room that no field can hold. A clause that has one is asked about. */
  bearing: `readingtime longer extension hours day days backtoback consecutive successive sameday gap gaps between betweenexams adaybetween latestart earlystart
    startlate laterstart earlierstart starttime startafter finishby oclock noon midday sunset sundown ramadan sabbath shabbat prayers
    ${WEEKDAY_NAMES} morning mornings afternoon afternoons evening evenings amonly pmonly amexams pmexams weekend weekends
    weekdays night nights overnight vormittag vormittags nachmittag nachmittags matin apresmidi manana mananas tarde tardes
    namedroom hall groundfloor stepfree nostairs wheelchair accessibleroom accessiblevenue accessibleseating liftaccess athome homeinvigilation remotely hospital campus`,
  /** Reasons and details that change nothing of the arrangement that they stand with. */
  aside: `dyslexia dyslexic dyspraxia dyscalculia dysgraphia spld adhd add asd asc autism autistic anxiety depression ocd ptsd
    diabetes diabetic epilepsy migraine migraines asthma disability medical medicalreasons mentalhealth injury pregnancy
    visualimpairment visuallyimpaired hearingimpairment eal esl dsa legasthenie lrs dyslexie dislexia tdah dueto becauseof
    spellcheck spellchecker spellchecking grammarcheck internet disabled enabled eat drink stretch medication`,
  only: 'only nur seulement uniquement',
  except: `except excluding excl unless otherthan apartfrom if when until pending awaiting tbc provisional subjectto
    underreview sauf ausser excepto`,
  percent: '% percent pct prozent pourcent porciento porcento',
  minutes: 'm min mins minute minutes minuten minutos minuti dakika dk минут мин 分钟 分 분',
  hourly: `perhour perhr perh anhour eachhour everyhour ineveryhour inthehour hourly ph prostunde jestunde parheure
    porhora cadahora allora perora peruur saatte вчас 每小时`,
  most: 'max maximum upto atmost nomorethan notmorethan hochstens maximal bis jusqua auplus maximo hasta massimo enfazla',
  under: 'fewerthan lessthan under',
  people: `people persons students candidates pupils orfewer orless personen personnes etudiants personas alumnos
    pessoas persone kisi`,
  /** What follows is not given. */
  no: 'no without kein keine keinen ohne sans pasde aucun aucune sin sem senza geen zonder без',
  /** What it stands with is not given. */
  not: `not nolonger none false declined refused denied rejected withdrawn removed cancelled canceled expired
    doesnt dont isnt cannot cant unable unavailable never non nein nicht nao nee niet yok нет не`,
  and: 'and & und y e en ve и',
  with: 'with plus but also mit avec con com met',
  filler: `a an the of in to for is be or use uses using access has have need needs needed require requires required
    yes allowed permitted approved granted provided supervised confirmed all exam exams examinations papers assessments timed time room venue does
    on at sit sits mustsit musthave perexam perpaper eachexam eachpaper everyexam everypaper testing environment setting space area location
    de du d un une le la l ein eine einer raum zeit temps tiempo uso requis erforderlich benotigt necesario necesita`,
} as const;

/** Among unknown words these mean nothing, as in `extra paper` and `own chair`, unless a time or a room is named. */
export const LOOSE_TERMS: Partial<Record<Term, string>> = {
  extra: 'extra additional extended et',
  rest: 'rest',
  alone: 'own individual private single solo onetoone ontheirown allein seul seule',
  separate: 'separate small smaller quiet',
};
export type Term = keyof typeof TERMS;

/** Ways to write an amount that has no figure, or whose figures are no amount, and what each stands for. */
export const IDIOMS: [RegExp, string][] = [
  [/time[ -]and[ -]a[ -]half/g, 'extra time 50%'],
  [/time[ -]and[ -]a[ -]quarter/g, 'extra time 25%'],
  [/time[ -]and[ -]a[ -]third/g, 'extra time 20 min per hour'],
  [/double[ -]time|^double$|twice the (standard |usual |normal )?time/g, 'extra time 100%'],
  [/^tiers[ -]temps$/g, 'extra time 20 min per hour'],
  [/(?<![\d.,:])0?1 ?(:|-|-?to-?|-?on-?) ?0?1(:00)?(?![\d%]|[.,]\d)/g, ' one to one '],
  [/\/ ?(h|hr|hour|std|stunde|heure|hora|uur|saat)(?!\p{L})/gu, ' per hour '],
  [/(per|every|each) 60 ?min\p{L}*/gu, ' per hour '],
  [/\ban (extra|additional) hour/g, 'extra 60 min'],
  [/\ban (extra|additional) half[ -]hour/g, 'extra 30 min'],
  [/\b(one|single|1) (exam|paper)s?\b/g, '1'],
  [/\b(two|2) (exam|paper)s\b/g, '2'],
  // A room's name must not be taken for a number of people.
  [/(?<!\p{L} )\broom \p{L}?\d+|\bin room \p{L}?\d+/gu, ' named room '],
  [/\d ?[ap]m\b|\d\d?:\d\d/g, ' oclock '],
  [/\/ ?day\b/g, ' per day'],
  [/<=|≤/g, ' max '],
  [/</g, ' under '],
];

/** Other ways to bar a time, and a reason after one, which changes nothing. */
export const TIME_IDIOMS: [RegExp, string][] = [
  [/^(?:exams? )?(?:must |to |needs? to )?(?:finish|end) (?:by|before) /i, 'not after '],
  [/^(?:exams? )?(?:must |to |needs? to )?(?:start|begin) after /i, 'not before '],
  [/ ?[-–(:] ?(?:religio|sabbath|shabbat|medical|caring|childcare)[\p{L} ]*\)?$/iu, ''],
];

/** Among arrangements, words that are not understood are asked about if they have one of these. */
export const MAY_BEAR =
  /\b(?:(?<!(?:part|full)[ -])(?:un)?timed?|hour|clock|lunch|spaced|(?<!(?:back of|front of|side of|leave) the )(?:rooms?|halls?)|venues?|sits? (?:in|at)|invigilat\w+\b(?! (?:to|should|must) (?:be (?:made )?aware|know))|software|speech|voice|types|aloud|avoid|until|away|only|never|cannot|(?:no exams?|not) (?!req|need|applic)\w+)\b/i;

/** In a comment these are everyday words, as in `gap year` or `attendance 80%`, unless it also has a `DEMAND`. */
export const EVERYDAY = /\d+ ?%|\b(?:gap|\w*days?|computers?|campus|hours|extension|between|morning|afternoon)\b/gi;
export const DEMAND =
  /\b(?:no|not|never|cannot|can['’]t|only|avoid|must|needs?|requires?|prefers?|uses?|unable|unavailable|away|absent|exams?|papers?|time)\b/i;

/** What `mornings only` and the like bar. */
export const OTHER_TIMES: Partial<Record<string, string[]>> = {
  morning: ['PM'],
  afternoon: ['morning', 'evening'],
  evening: ['morning', 'afternoon'],
  PM: ['morning'],
  [WEEKDAYS.slice(1, -1).join()]: ['Saturday', 'Sunday'],
};

/** A heading over what differs for one paper, beside the columns of what is usual. */
export const EXCEPTION =
  /exception|differ|specific|overrid|\b(that|this) (paper|exam|module|course)|ausnahme|abweich|excepci/i;

/** Statuses of an arrangement that is granted, or not yet decided, besides those of an enrolment. */
export const GRANTED =
  'granted agreed authorised authorized awarded inplace permanent temporary ongoing genehmigt bewilligt accorde aprobado';
export const UNDECIDED =
  /pending|await|wait|request|applied|submitted|review|provisional|progress|tbc|beantragt|attente|pendiente/i;

/** In a column of exams, these stand for every one. */
export const EVERY_EXAM = `* all allexams allexaminations allpapers allmodules allcourses allsubjects allassessments any
  every everyexam default general alle alleprufungen tous toutes todos todas tutti tutte tumu hepsi все 全部 전체 الكل`;

export const AMOUNT = `value amount detail details quantity allowance wert umfang valeur valor cantidad valore waarde deger
  значение 值 値 값`;
