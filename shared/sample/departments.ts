export interface Department {
  prefix: string;
  name: string;
  /** Students in the first year. */
  intake: number;
  /** The departments whose electives its students may take. */
  neighbours: string[];
  /** For each year, seven titles between bars: three core courses, then four electives. */
  years: string[];
}

export const DEPARTMENTS: Department[] = [
  {
    prefix: 'MATH',
    name: 'Mathematics',
    intake: 130,
    neighbours: ['PHYS', 'COMP', 'ECON'],
    years: [
      'Calculus|Linear Algebra|Probability|Numbers and Proof|Discrete Mathematics|Mechanics|Geometry',
      'Real Analysis|Differential Equations|Groups and Rings|Statistical Inference|Numerical Methods|Complex Analysis|Graph Theory',
      'Topology|Measure and Integration|Partial Differential Equations|Galois Theory|Stochastic Processes|Fluid Dynamics|Cryptography',
    ],
  },
  {
    prefix: 'PHYS',
    name: 'Physics',
    intake: 95,
    neighbours: ['MATH', 'ENGR'],
    years: [
      'Motion and Relativity|Waves and Fields|Mathematics for Physicists|Astronomy|Properties of Matter|Electronics|Energy and Climate',
      'Quantum Mechanics|Electromagnetism|Thermal Physics|Optics|Stars and Galaxies|Computational Physics|Medical Imaging',
      'Particle Physics|Condensed Matter|Atoms and Lasers|Cosmology|General Relativity|Plasma Physics|Fluid Dynamics',
    ],
  },
  {
    prefix: 'CHEM',
    name: 'Chemistry',
    intake: 90,
    neighbours: ['BIOL', 'PHYS'],
    years: [
      'Atoms and Bonding|Organic Chemistry I|Energetics and Kinetics|Chemical Analysis|Chemistry of Life|Earth and Atmosphere|Calculations in Chemistry',
      'Transition Metals|Organic Chemistry II|Spectroscopy|Polymers|Green Chemistry|Electrochemistry|Forensic Analysis',
      'Organic Synthesis|Catalysis|Quantum Chemistry|Drug Design|Nanomaterials|Photochemistry|Protein Structure',
    ],
  },
  {
    prefix: 'BIOL',
    name: 'Biology',
    intake: 150,
    neighbours: ['CHEM', 'PSYC'],
    years: [
      'Cells and Molecules|Genetics|Evolution|Ecology|Human Physiology|Microbiology|Plant Science',
      'Biochemistry|Developmental Biology|Statistics for Biologists|Animal Behaviour|Marine Biology|Immunology|Neurobiology',
      'Genomics|Cell Signalling|Conservation Biology|Cancer Biology|Virology|Epidemiology|Protein Structure',
    ],
  },
  {
    prefix: 'COMP',
    name: 'Computer Science',
    intake: 170,
    neighbours: ['MATH', 'BUSN'],
    years: [
      'Programming|Computer Systems|Logic and Sets|Web Technologies|Data Science|Interaction Design|Computing and Society',
      'Algorithms and Data Structures|Databases|Operating Systems|Networks|Functional Programming|Computer Graphics|Software Engineering',
      'Machine Learning|Distributed Systems|Theory of Computation|Compilers|Computer Vision|Robotics|Cryptography',
    ],
  },
  {
    prefix: 'ENGR',
    name: 'Engineering',
    intake: 140,
    neighbours: ['PHYS', 'BUSN'],
    years: [
      'Statics and Dynamics|Engineering Mathematics|Materials|Circuits|Design and Manufacture|Surveying|Sustainable Engineering',
      'Thermodynamics|Structures|Control Systems|Signal Processing|Soil Mechanics|Electrical Machines|Hydraulics',
      'Finite Element Analysis|Heat Transfer|Project Management|Aerodynamics|Renewable Energy|Bridge Design|Biomechanics',
    ],
  },
  {
    prefix: 'ECON',
    name: 'Economics',
    intake: 140,
    neighbours: ['BUSN', 'MATH', 'HIST'],
    years: [
      'Microeconomics I|Macroeconomics I|Quantitative Methods|The World Economy|Economic History|Money and Banking|Economics of Social Issues',
      'Microeconomics II|Macroeconomics II|Econometrics|Labour Economics|International Trade|Public Finance|Environmental Economics',
      'Game Theory|Monetary Policy|Time Series|Development Economics|Health Economics|Behavioural Economics|Corporate Finance',
    ],
  },
  {
    prefix: 'BUSN',
    name: 'Business',
    intake: 180,
    neighbours: ['ECON', 'LAWS'],
    years: [
      'Financial Accounting|Principles of Marketing|People and Organisations|Business Analytics|Entrepreneurship|Business Ethics|Global Business',
      'Management Accounting|Operations Management|Human Resources|Consumer Behaviour|Taxation|Supply Chains|Information Systems',
      'Strategy|Corporate Governance|Leadership and Change|Auditing|Brand Management|Investment Analysis|Corporate Finance',
    ],
  },
  {
    prefix: 'LAWS',
    name: 'Law',
    intake: 130,
    neighbours: ['HIST', 'LANG'],
    years: [
      'Contract Law|Public Law|Criminal Law|Legal Systems|Roman Law|Criminology|Law and Society',
      'Tort|Land Law|European Union Law|Family Law|Human Rights|Employment Law|Medical Law',
      'Equity and Trusts|Jurisprudence|Company Law|Evidence|Intellectual Property|Public International Law|Environmental Law',
    ],
  },
  {
    prefix: 'PSYC',
    name: 'Psychology',
    intake: 125,
    neighbours: ['BIOL', 'LANG'],
    years: [
      'Mind and Brain|Social Psychology|Research Methods|Child Development|Perception|History of Psychology|Psychology at Work',
      'Cognition|Personality|Statistics for Psychologists|Memory|Health Psychology|Emotion|Language and Mind',
      'Clinical Psychology|Cognitive Neuroscience|Psychometrics|Forensic Psychology|Sleep|Ageing|Judgement and Decision',
    ],
  },
  {
    prefix: 'HIST',
    name: 'History',
    intake: 80,
    neighbours: ['LANG', 'ECON'],
    years: [
      'The Medieval World|Early Modern Europe|The Historian’s Craft|Ancient Empires|The Silk Roads|Modern Africa|The Americas since 1492',
      'The Age of Revolutions|Empire and After|Reading Sources|The Ottoman World|Ming and Qing China|The Reformation|Medicine and Society',
      'The Cold War|Approaches to History|The Industrial City|The Crusades|Partition and South Asia|Migration, Memory and Identity in Twentieth-Century Europe|The Mongols',
    ],
  },
  {
    prefix: 'LANG',
    name: 'Modern Languages',
    intake: 70,
    neighbours: ['HIST', 'BUSN'],
    years: [
      'Introduction to Linguistics|Reading World Literature|French Language I|Spanish Language I|German Language I|Arabic for Beginners|Mandarin for Beginners',
      'Translation in Practice|European Cinema|French Language II|Spanish Language II|German Language II|Intermediate Arabic|Intermediate Mandarin',
      'Sociolinguistics|Theories of Translation|French Language III|Molière and His Age|García Márquez|Brecht and the Stage|Modern Arabic Fiction',
    ],
  },
];
