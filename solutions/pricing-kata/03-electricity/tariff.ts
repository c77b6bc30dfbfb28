// Every amount is in pence.

export const PITCHES = {
  tent: { usual: 1200, summer: 1600, fewestNights: 1 },
  van: { usual: 1800, summer: 2400, fewestNights: 1 },
  hut: { usual: 4000, summer: 5500, fewestNights: 2 },
};

export const FIELD = {
  adultsIncluded: 2,
  adultNightly: 500,
  childNightly: 275,
  dogNightly: 200,
  hookUpNightly: 425,
};

export const HUT = {
  guestsIncluded: 4,
  guestNightly: 350,
  cleaningAfterDogs: 1500,
};

export const SUMMER_MONTHS = [7, 8];
export const NIGHTS_FOR_OFFER = 7;
export const MEMBER_PERCENT = 10;
