/*
 * The writers and texts, ancient or medieval, from which myths are known. Semicolons part the rows, and each row is
 * the name that we show, then its other spellings. Nobody is listed whose name is also that of someone in a myth.
 */

const rowsOf = (list: string): string[][] => list.split(/;\s*/).map((row) => row.split(/,\s*/));

export const AUTHORS = rowsOf(`Acusilaus; Adam of Bremen; Aelian; Aeschylus; Alcman; Antoninus Liberalis;
  Apollodorus, Pseudo-Apollodorus, pseudo-Apollodorus; Apollodorus of Athens;
  Apollonius of Rhodes, Apollonius Rhodius, Apollonius; Appian; Apuleius; Aristophanes; Aristotle; Arnobius; Arrian;
  Athenaeus; Augustine, Augustine of Hippo, St Augustine, St. Augustine, Saint Augustine; Aulus Gellius, Gellius;
  Bacchylides; Bede; Berossus; Callimachus; Cassius Dio, Dio Cassius; Cato, Cato the Elder; Catullus; Cicero;
  Claudian; Clement of Alexandria; Damascius; Dares Phrygius; Dictys Cretensis;
  Diodorus Siculus, Diodorus of Sicily, Diodorus; Diogenes Laertius, Diogenes Laërtius; Dionysius of Halicarnassus;
  Ennius; Epimenides; Eratosthenes; Euripides; Eusebius; Eustathius; Festus, Sextus Pompeius Festus; Fulgentius;
  Hellanicus; Herodotus; Hesiod; Hesychius, Hesychius of Alexandria; Homer; Horace;
  Hyginus, Pseudo-Hyginus, Gaius Julius Hyginus; Ibycus; Isidore of Seville; Jordanes; Josephus; Julius Caesar;
  Juvenal; Kalidasa; Lactantius; Livy; Lucan; Lucian; Lucretius; Lycophron;
  Macrobius, Macrobius Ambrosius Theodosius; Manetho; Martianus Capella; Mimnermus; Nicander; Nonnus, Nonnos; Ovid;
  Parthenius of Nicaea; Pausanias; Pherecydes; Philo of Byblos; Philostratus; Pindar; Plato; Plautus;
  Pliny the Elder, Pliny; Pliny the Younger; Plutarch; Polybius; Proclus; Procopius; Propertius; Pseudo-Plutarch;
  Ptolemy Hephaestion; Quintus Smyrnaeus; Sanchuniathon; Sappho; Saxo Grammaticus, Saxo; Seneca, Seneca the Younger;
  Servius, Maurus Servius Honoratus; Silius Italicus; Simonides; Snorri Sturluson, Snorri; Solinus; Sophocles;
  Statius; Stephanus of Byzantium; Stesichorus; Strabo; Suetonius; Tacitus; Tertullian; Theocritus; Thucydides;
  Tibullus; Tzetzes, John Tzetzes; Valerius Flaccus; Valerius Maximus; Varro, Marcus Terentius Varro; Virgil, Vergil;
  Vitruvius; Xenophon; Yaska`);

/** By author, where only one wrote a work of that title; under the empty name, the rest. */
export const WORKS: Record<string, string[][]> = {
  Homer: rowsOf('Iliad; Odyssey'),
  Hesiod: rowsOf('Theogony; Works and Days'),
  Virgil: rowsOf('Aeneid, Aeneis; Georgics; Eclogues'),
  Ovid: rowsOf('Heroides'),
  Nonnus: rowsOf('Dionysiaca'),
  Hyginus: rowsOf('Fabulae'),
  Pausanias: rowsOf('Description of Greece'),
  'Dionysius of Halicarnassus': rowsOf('Roman Antiquities'),
  Livy: rowsOf('Ab Urbe Condita, Ab urbe condita, Ab Urbe Condita Libri, AUC'),
  Varro: rowsOf('De Lingua Latina, De lingua latina, Lingua Latina'),
  Cicero: rowsOf('De Natura Deorum, De natura deorum; De Divinatione, De divinatione'),
  Augustine: rowsOf('City of God, De Civitate Dei, De civitate Dei'),
  'Saxo Grammaticus': rowsOf('Gesta Danorum'),
  'Snorri Sturluson': rowsOf('Prose Edda; Gylfaginning; Skáldskaparmál; Heimskringla'),
  '': rowsOf(`Aethiopis; Argonautica; Bibliotheca, Bibliotheke; Catalogue of Women; Cypria; Fasti; Homeric Hymns;
    Little Iliad; Metamorphoses; Orphic Hymns; Posthomerica; Shield of Heracles; Suda; Telegony; Thebaid;
    Rigveda, Rig Veda, Rig-Veda, Ṛgveda; Atharvaveda, Atharva Veda; Yajurveda, Yajur Veda; Samaveda; Vedas; Puranas;
    Upanishads; Mahabharata, Mahābhārata; Ramayana, Rāmāyaṇa, Valmiki Ramayana; Harivamsa, Harivamsha; Bhagavad Gita;
    Devi Mahatmya; Manusmriti; Ramcharitmanas; Avesta; Gathas; Bundahishn; Shahnameh;
    Poetic Edda; Völuspá; Hávamál; Grímnismál; Vafþrúðnismál; Lokasenna; Þrymskviða; Hymiskviða; Skírnismál;
    Hárbarðsljóð; Hyndluljóð; Rígsþula; Alvíssmál; Baldrs draumar; Kalevala; Lebor Gabála Érenn; Mabinogion;
    Pyramid Texts; Coffin Texts; Book of the Dead; Amduat; Book of Gates; Epic of Gilgamesh; Enuma Elish, Enûma Eliš;
    Baal Cycle; Hebrew Bible; Quran; Kojiki; Nihon Shoki; Popol Vuh; Florentine Codex`),
};

/** The last word of a title that any name may open, as in "Name Purana". */
export const GENRES = 'Purana Upanishad Samhita Brahmana Aranyaka Tantra Ramayana saga'.split(' ');
