import type { Random } from '../model/random';

interface Tradition {
  share: number;
  given: string[];
  family: string[];
  familyFirst?: boolean;
}

function tradition(share: number, given: string, family: string, familyFirst: boolean = false): Tradition {
  return { share, given: given.split(' '), family: family.split(' '), familyFirst };
}

const TRADITIONS = [
  tradition(
    18,
    'Olivia Amelia Isla Freya Grace Hannah Megan Chloe Erin Niamh Siân Zoë Alice Imogen Ruth Phoebe Oliver George Harry Jack Thomas Callum Rhys Euan Seán Daniel Samuel Joseph Owen Lewis Arthur Finlay',
    'Smith Jones Taylor Brown Wilson Davies Evans Walker Wright Hughes Green Hall Clarke Turner Cooper Ward Morris Bennett Fletcher Holmes Marsh Pearce Whitaker O’Brien O’Neill MacLeod Campbell Murray Gallagher Pritchard Lloyd-Evans Ashworth',
  ),
  tradition(
    5,
    'Aisha Priya Ananya Meera Zara Divya Sana Kavya Arjun Rohan Imran Vikram Bilal Nikhil Hamza Sanjay',
    'Patel Khan Sharma Singh Hussain Iyer Chowdhury Nair Gupta Malik Reddy Desai Banerjee Perera',
  ),
  tradition(
    3,
    'Chiamaka Adaeze Folake Abena Wanjiru Thandiwe Chinedu Kwame Tunde Sipho Emeka Kofi',
    'Okafor Adeyemi Mensah Boateng Kamau Ndlovu Eze Balogun Owusu Dlamini Mwangi',
  ),
  tradition(
    3,
    'María Lucía Inês Sofía Camila Beatriz José João Andrés Mateo Tomás Iñaki',
    'García Fernández Muñoz Gonçalves Pérez Araújo Rodríguez Núñez Silva Martínez',
  ),
  tradition(
    2,
    'Léa Chloé Amélie Maëlle Élodie François Théo Noé Jérôme',
    'Lefèvre Dubois Moreau Girard Bélanger Côté Rousseau Mercier',
  ),
  tradition(
    2,
    'Annika Åsa Freja Lena Maren Jürgen Søren Björn Jonas',
    'Müller Schröder Weiß Jørgensen Lindström Bergström Hansen Köhler',
  ),
  tradition(1, 'Zofia Małgorzata Eliška Łukasz Paweł Jiří Tomáš', 'Nowak Wójcik Dąbek Kovač Mazur Król Woźniak'),
  tradition(1, 'Ayşe Elif Gül Zeynep Çağrı Emre Oğuz', 'Yılmaz Şahin Öztürk Çelik Doğan Kaya'),
  tradition(1, 'Linh Thảo Hương Ngọc Minh Đức Tuấn', 'Nguyễn Trần Lê Phạm Hoàng Võ'),
  tradition(
    2,
    'فاطمة ليلى مريم نور سلمى هدى أحمد يوسف عمر خالد كريم طارق',
    'الحسن المصري حداد الخطيب منصور النجار سليمان الزهراني',
  ),
  tradition(3, '伟 芳 静 磊 欣怡 子涵 浩然 雨桐 俊杰 思远 佳琪 明轩', '王 李 张 刘 陈 杨 黄 赵 周 吴', true),
];

const BY_SHARE = TRADITIONS.flatMap((each) => Array<Tradition>(each.share).fill(each));

export function madeUpName(random: Random): string {
  const { given, family, familyFirst } = random.pick(BY_SHARE);
  return familyFirst ? random.pick(family) + random.pick(given) : `${random.pick(given)} ${random.pick(family)}`;
}
