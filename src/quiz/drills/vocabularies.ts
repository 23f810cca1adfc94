/** The nouns of one small domain. They are short, so that every line they are put in fits 72 columns. */
export interface Vocabulary {
  /** The package of `owner`. */
  readonly home: string;
  /** The last part of a sub-package of `home`. */
  readonly annex: string;
  /** A package that has nothing to do with `home`. */
  readonly away: string;
  /** The class that declares the member. */
  readonly owner: string;
  /** A subclass that uses the member. */
  readonly heir: string;
  /** A subclass that is only ever a receiver, or a step in between. */
  readonly sibling: string;
  /** A class that belongs beside `owner`. */
  readonly neighbour: string;
  /** A class that belongs somewhere else. */
  readonly stranger: string;
  /** A class within `owner` that uses the member. */
  readonly helper: string;
  /** A class within `owner` that is the member. */
  readonly part: string;
  /** A whole number that each object has. */
  readonly field: string;
  /** Something an object can be told to do, and two methods that would tell it to. */
  readonly method: string;
  readonly trigger: string;
  readonly otherTrigger: string;
  /** A static count of objects. */
  readonly counter: string;
  /** A static method that gives an upper limit, and the limit. */
  readonly limit: string;
  readonly most: number;
}

type Three = readonly [string, string, string];

function domain(
  [home, annex, away]: Three,
  [owner, heir, sibling]: Three,
  [neighbour, stranger, helper, part]: readonly [...Three, string],
  [field, counter, limit, most]: readonly [...Three, number],
  [method, trigger, otherTrigger]: Three,
): Vocabulary {
  const classes = { owner, heir, sibling, neighbour, stranger, helper, part };
  return { home, annex, away, ...classes, field, counter, limit, most, method, trigger, otherTrigger };
}

export const vocabularies: readonly Vocabulary[] = [
  domain(
    ['bank', 'reports', 'mobile'],
    ['Account', 'Savings', 'Checking'],
    ['Teller', 'Wallet', 'Audit', 'Entry'],
    ['balance', 'opened', 'maxLoan', 5000],
    ['freeze', 'onFraud', 'onTheft'],
  ),
  domain(
    ['library', 'search', 'kiosk'],
    ['Book', 'Atlas', 'Novel'],
    ['Shelf', 'Catalog', 'Index', 'Chapter'],
    ['pages', 'printed', 'maxLoans', 8],
    ['reserve', 'onRequest', 'onHold'],
  ),
  domain(
    ['garage', 'billing', 'rental'],
    ['Car', 'Taxi', 'Van'],
    ['Mechanic', 'Booking', 'Gauge', 'Engine'],
    ['mileage', 'built', 'maxSpeed', 180],
    ['lock', 'park', 'leave'],
  ),
  domain(
    ['game', 'menus', 'mods'],
    ['Player', 'Wizard', 'Knight'],
    ['Arena', 'Overlay', 'Stats', 'Skill'],
    ['health', 'joined', 'maxLevel', 60],
    ['respawn', 'onFall', 'onDefeat'],
  ),
  domain(
    ['shop', 'returns', 'courier'],
    ['Order', 'Preorder', 'Refill'],
    ['Checkout', 'Tracker', 'Summary', 'Item'],
    ['total', 'placed', 'maxItems', 50],
    ['cancel', 'onTimeout', 'onRefund'],
  ),
  domain(
    ['clinic', 'records', 'lab'],
    ['Patient', 'Infant', 'Veteran'],
    ['Nurse', 'Screening', 'Chart', 'Visit'],
    ['pulse', 'admitted', 'maxStay', 30],
    ['admit', 'onArrival', 'onRelapse'],
  ),
  domain(
    ['music', 'charts', 'radio'],
    ['Track', 'Remix', 'Jingle'],
    ['Album', 'Station', 'Preview', 'Verse'],
    ['plays', 'released', 'maxVolume', 11],
    ['pause', 'onCall', 'onUnplug'],
  ),
  domain(
    ['post', 'sorting', 'depot'],
    ['Parcel', 'Crate', 'Tube'],
    ['Counter', 'Scanner', 'Label', 'Stamp'],
    ['weight', 'shipped', 'maxWeight', 20],
    ['seal', 'pack', 'dispatch'],
  ),
  domain(
    ['hotel', 'cleaning', 'travel'],
    ['Room', 'Suite', 'Cabin'],
    ['Lobby', 'Agency', 'Minibar', 'Bed'],
    ['guests', 'booked', 'maxNights', 28],
    ['vacate', 'checkOut', 'evacuate'],
  ),
  domain(
    ['school', 'exams', 'alumni'],
    ['Student', 'Intern', 'Scholar'],
    ['Tutor', 'Reunion', 'Report', 'Grade'],
    ['credits', 'enrolled', 'maxCourses', 6],
    ['enrol', 'onPayment', 'onTransfer'],
  ),
  domain(
    ['farm', 'dairy', 'market'],
    ['Animal', 'Goat', 'Sheep'],
    ['Barn', 'Auction', 'Tag', 'Meal'],
    ['age', 'born', 'maxHerd', 200],
    ['feed', 'atDawn', 'atDusk'],
  ),
  domain(
    ['air', 'cargo', 'tours'],
    ['Flight', 'Charter', 'Shuttle'],
    ['Gate', 'Planner', 'Manifest', 'Seat'],
    ['delay', 'flown', 'maxBags', 2],
    ['divert', 'onStorm', 'onFog'],
  ),
  domain(
    ['kitchen', 'pantry', 'cafe'],
    ['Oven', 'Grill', 'Toaster'],
    ['Chef', 'Barista', 'Timer', 'Rack'],
    ['heat', 'installed', 'maxHeat', 250],
    ['turnOff', 'onSmoke', 'closeUp'],
  ),
  domain(
    ['garden', 'seeds', 'florist'],
    ['Plant', 'Orchid', 'Fern'],
    ['Gardener', 'Bouquet', 'Diary', 'Leaf'],
    ['height', 'planted', 'maxPots', 40],
    ['water', 'onDrought', 'onSunrise'],
  ),
  domain(
    ['cinema', 'snacks', 'web'],
    ['Ticket', 'Pass', 'Voucher'],
    ['Usher', 'Basket', 'Stub', 'Barcode'],
    ['price', 'sold', 'maxSeats', 10],
    ['redeem', 'onEntry', 'onScan'],
  ),
  domain(
    ['mail', 'filters', 'backup'],
    ['Message', 'Reply', 'Memo'],
    ['Inbox', 'Archiver', 'Preview', 'Header'],
    ['size', 'sent', 'maxSize', 4096],
    ['markRead', 'onOpen', 'onSwipe'],
  ),
  domain(
    ['home', 'energy', 'cloud'],
    ['Lamp', 'Spot', 'Lantern'],
    ['Dimmer', 'Remote', 'Schedule', 'Bulb'],
    ['watts', 'paired', 'maxWatts', 60],
    ['dim', 'atNight', 'onMovie'],
  ),
  domain(
    ['rail', 'signals', 'metro'],
    ['Train', 'Tram', 'Express'],
    ['Platform', 'Timetable', 'Display', 'Coach'],
    ['speed', 'running', 'maxCoaches', 12],
    ['brake', 'onRed', 'onAlarm'],
  ),
  domain(
    ['gym', 'classes', 'coach'],
    ['Member', 'Athlete', 'Junior'],
    ['Desk', 'Trainer', 'Card', 'Workout'],
    ['visits', 'joined', 'maxGuests', 2],
    ['suspend', 'onInjury', 'onArrears'],
  ),
  domain(
    ['space', 'comms', 'ground'],
    ['Probe', 'Lander', 'Orbiter'],
    ['Launcher', 'Antenna', 'Log', 'Sensor'],
    ['fuel', 'launched', 'maxRange', 9000],
    ['reboot', 'onFault', 'onSilence'],
  ),
  domain(
    ['photo', 'albums', 'print'],
    ['Camera', 'Webcam', 'Drone'],
    ['Studio', 'Booth', 'Meter', 'Lens'],
    ['zoom', 'made', 'maxShots', 999],
    ['focus', 'onTap', 'onMotion'],
  ),
  domain(
    ['harbour', 'customs', 'charter'],
    ['Boat', 'Yacht', 'Ferry'],
    ['Dock', 'Broker', 'Logbook', 'Sail'],
    ['crew', 'launched', 'maxCrew', 12],
    ['moor', 'onArrival', 'onGale'],
  ),
  domain(
    ['office', 'payroll', 'agency'],
    ['Employee', 'Manager', 'Temp'],
    ['Team', 'Recruiter', 'Badge', 'Shift'],
    ['salary', 'hired', 'maxHours', 40],
    ['promote', 'onReview', 'onAward'],
  ),
  domain(
    ['news', 'archive', 'feeds'],
    ['Article', 'Review', 'Column'],
    ['Editor', 'Digest', 'Teaser', 'Quote'],
    ['views', 'written', 'maxWords', 800],
    ['publish', 'onApprove', 'onDeadline'],
  ),
];
